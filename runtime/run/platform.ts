// What a bundle gets. In the entries that Node loads, the build puts node/platform.ts in this file's place.
import type { XQueryError } from "../errors/errors.js";

export const nameCulprit: ((error: XQueryError) => void) | undefined = undefined;
