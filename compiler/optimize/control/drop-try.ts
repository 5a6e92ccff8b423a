import { canFail } from "../../expression/properties/properties.js";
import type { Rewrite } from "../rewrite.js";

/** `try { E } catch … { … }` → `E`, where E cannot fail. Each predicate of a pattern stands in a `try`. */
export const dropTry: Rewrite<"TryCatch"> = ({ body }) => (canFail(body) ? undefined : body);
