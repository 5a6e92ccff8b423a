import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { BenchCase } from "./cases/case.js";
import { PROGRAMS } from "./engines/hand-written.js";
import { projectFolder, scratchPath } from "./folders.js";
import { baseXJar, saxonJar } from "./jars.js";

/** An engine, as the benchmark starts it and names it. */
export interface Contender {
  /** What `--engine` calls it. */
  readonly id: string;
  readonly title: string;
  /** The command that starts its process; `undefined` if it is not installed. */
  command(): readonly string[] | undefined;
  /** The JVM takes longer than V8 to reach full speed. */
  readonly warmUpFactor?: number;
  /** False for a query that is not in the engine's language. Others are tried. */
  accepts?(benchCase: BenchCase): boolean;
  /** Whether it takes several turns and keeps its best. The others are too far behind for noise to matter. */
  readonly isClose?: boolean;
  /** Whether each query gets a newly parsed document, so that its first call finds no index built. */
  readonly reparses?: boolean;
}

export function node(module: string, engine: string): Contender["command"] {
  const server = fileURLToPath(new URL("engines/serve.js", import.meta.url));
  return () => [process.execPath, "--expose-gc", server, module, engine];
}

function java(driver: string, findJar: () => string | undefined): Contender["command"] {
  let isCompiled = false;
  return () => {
    const jar = findJar();
    if (jar === undefined) return undefined;
    const classes = scratchPath("classes");
    const sources = ["Driver", driver].map((name) => join(projectFolder, "bench/java", `${name}.java`));
    isCompiled ||= existsSync(jar) && spawnSync("javac", ["-cp", jar, "-d", classes, ...sources]).status === 0;
    const options = ["-Xss64m", `-Dorg.basex.path=${scratchPath("basex")}`, "-cp", jar + delimiter + classes];
    return isCompiled ? ["java", ...options, driver] : undefined;
  };
}

const isXPath1 = ({ name }: BenchCase): boolean => name.startsWith("path-");

export const XQC: Contender = {
  id: "xqc",
  title: "xqc",
  command: node("xqc", "compiled"),
  isClose: true,
  reparses: true,
};

export const INTERPRETER: Contender = {
  id: "interpreter",
  title: "xqc interpreted",
  command: node("xqc", "interpreted"),
};

export const SAXON: Contender = {
  id: "saxon",
  title: "Saxon-HE",
  command: java("SaxonDriver", saxonJar),
  warmUpFactor: 5,
  isClose: true,
};

export const BASEX: Contender = {
  id: "basex",
  title: "BaseX",
  command: java("BaseXDriver", baseXJar),
  warmUpFactor: 4,
};

export const FONTOXPATH: Contender = {
  id: "fontoxpath",
  title: "fontoxpath",
  command: node("fontoxpath", "onSlimdom"),
};

export const SAXON_JS: Contender = { id: "saxon-js", title: "SaxonJS", command: node("saxon-js", "saxonJs") };

export const XPATH: Contender = { id: "xpath", title: "xpath", command: node("xpath", "xpath"), accepts: isXPath1 };

export const LIBXML2: Contender = {
  id: "libxml2",
  title: "libxml2-wasm",
  command: node("libxml2", "libxml2"),
  accepts: isXPath1,
};

export const HAND_WRITTEN: Contender = {
  id: "javascript",
  title: "Hand-written",
  command: node("hand-written", "handWritten"),
  accepts: ({ name }) => name in PROGRAMS,
  isClose: true,
};

export const XQC_ON_XMLDOM: Contender = { ...XQC, command: node("xqc-on-dom", "compiledOnXmldom"), reparses: false };
export const FONTOXPATH_ON_XMLDOM: Contender = { ...FONTOXPATH, command: node("fontoxpath", "onXmldom") };

export const CONTENDERS = [XQC, INTERPRETER, SAXON, BASEX, FONTOXPATH, SAXON_JS, XPATH, LIBXML2, HAND_WRITTEN];

/** A query that one of these fails is a failure of the benchmark. */
export const isOurs = ({ id }: Contender): boolean => id === XQC.id || id === INTERPRETER.id;
