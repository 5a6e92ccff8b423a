import { existsSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/**
 * Where a suite is expected: in the folder that the environment variable names, or else in ../shared. The suites'
 * licences keep them out of this repository. `landmark` is a path that every copy has.
 */
export function suiteFolder({ name, variable, origin, landmark = "catalog.xml" }) {
  const path = resolve(process.env[variable] ?? fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url)));
  const url = `${pathToFileURL(path).href}/`;
  return {
    url,
    isPresent: existsSync(new URL(landmark, url)),
    missingNotice: `the suite ${name} is not in ${path}; set ${variable} to a copy of ${origin}`,

    /** The bytes of a file in the suite, or `undefined`. */
    read(uri) {
      if (!uri.startsWith(url) || /%(2f|00|(?![0-9a-f]{2}))/i.test(uri)) return undefined;
      const file = new URL(uri);
      return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
    },
  };
}
