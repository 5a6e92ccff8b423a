import { suiteFolder } from "../suite-folder.js";

export const folder = suiteFolder({ name: "qt3", variable: "QT3_DIR", origin: "w3c/qt3tests" });
