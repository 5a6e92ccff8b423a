export { type BuiltStylesheet, type ProcessorOptions, XSLTProcessor } from "../../runtime/browser/processor.js";
