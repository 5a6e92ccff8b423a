export { runSvrl } from "../schematron/svrl.js";
export { runValidate, runValidityTest } from "../schematron/validate.js";
