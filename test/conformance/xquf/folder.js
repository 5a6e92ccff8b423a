import { suiteFolder } from "../suite-folder.js";

export const folder = suiteFolder({ name: "xquf", variable: "XQUF_DIR", origin: "the folder upd of qt4cg/qt4tests" });
