export { compareAsXPath1 } from "../compare/xpath-1.js";
export { checkSequence } from "../types/check.js";
export { failContainerType } from "../types/container-error.js";
export { coerceFunction, convertSequence } from "../types/convert.js";
export { asMismatch, convertAtomic } from "../types/convert-atomic.js";
export { matchesItemType } from "../types/match.js";
export { convertedAtomic, singleAtomic } from "../types/single-atomic.js";
export { failType } from "../types/type-error.js";
