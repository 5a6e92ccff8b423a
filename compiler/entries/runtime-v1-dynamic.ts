// What a module imports in place of xqc/runtime/v1 if it compiles code as it runs.
export * from "../../runtime/v1/index.js";
export { dynamicCompiler } from "../pipeline.js";
