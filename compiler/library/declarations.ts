import { comparisonFunctions } from "./comparison.js";
import type { Declaration } from "./declare.js";

/** Every built-in function, a topic a file. */
export const DECLARATIONS: readonly (readonly Declaration[])[] = [comparisonFunctions];
