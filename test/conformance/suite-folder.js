import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Where the W3C suite (github.com/w3c/qt3tests) is expected. Its licence keeps it out of this repository. */
export const suiteFolder = resolve(
  process.env.QT3_DIR ?? fileURLToPath(new URL("../../../shared/qt3", import.meta.url)),
);

export const hasSuite = existsSync(join(suiteFolder, "catalog.xml"));

export const missingSuiteNotice = `the W3C suite is not in ${suiteFolder}; set QT3_DIR to a copy of w3c/qt3tests`;
