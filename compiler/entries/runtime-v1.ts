export * from "../../runtime/v1/index.js";
