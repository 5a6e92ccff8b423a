// What a bundle gets. In the entries that Node loads, the build puts node/platform.ts in this file's place.
export { copyCodes } from "./copy-codes.js";
export { findForbidden } from "./input.js";
export { createStandardDecoder as createDecoder } from "./standard-decoder.js";
