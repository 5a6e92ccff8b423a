export { subordinateDocument } from "../schematron/documents.js";
export { readPathTests, testPaths } from "../schematron/path-tests.js";
export { runSvrl } from "../schematron/svrl.js";
export { runValidate, runValidityTest } from "../schematron/validate.js";
