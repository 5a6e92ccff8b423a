import { existsSync, readdirSync } from "node:fs";
import { basename, delimiter, join } from "node:path";

const SAXON_NAME = /^saxon-he(-[\d.]+)?\.jar$/i;

const entriesOf = (list = ""): string[] => list.split(delimiter).filter((entry) => entry !== "");

function filesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
}

/** conda-forge's saxon-he has no program of its own: its jar lies beside the `bin` folder of its environment. */
export function saxonJar(): string | undefined {
  const { SAXON_JAR, CLASSPATH, PATH } = process.env;
  const besidePath = entriesOf(PATH).flatMap((folder) => filesIn(join(folder, "../lib/SaxonHE")));
  return SAXON_JAR ?? [...entriesOf(CLASSPATH), ...besidePath].find((path) => SAXON_NAME.test(basename(path)));
}

export const baseXJar = (): string => process.env.BASEX_JAR ?? "/usr/share/java/basex.jar";
