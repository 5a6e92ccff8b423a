export { targetExpression } from "../dynamic/evaluate.js";
export { loadXQueryModule } from "../dynamic/load-module.js";
export { linkedProgram } from "../dynamic/programs.js";
export { transform } from "../dynamic/transform.js";
