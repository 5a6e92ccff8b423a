import { suiteFolder } from "../suite-folder.js";

export const folder = suiteFolder({ name: "xslt3", variable: "XSLT3_DIR", origin: "w3c/xslt30-test" });
