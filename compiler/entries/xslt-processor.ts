export type { BuiltStylesheet, ProcessorOptions } from "../../runtime/browser/processor.js";
export { XSLTProcessor } from "../browser/processor.js";
