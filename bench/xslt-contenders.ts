import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { type Contender, node, SAXON_JS } from "./contenders.js";
import { projectFolder, scratchPath } from "./folders.js";

let isDriverBuilt = false;

/** Needs a C compiler and Debian's libxslt1-dev, or its like. */
function libxsltCommand(): readonly string[] | undefined {
  const flags = spawnSync("xslt-config", ["--cflags", "--libs"], { encoding: "utf8" });
  if (flags.status !== 0) return undefined;
  const [source, program] = [join(projectFolder, "bench/c/libxslt-driver.c"), scratchPath("libxslt-driver")];
  const libraries = ["-lexslt", ...flags.stdout.trim().split(/\s+/)];
  isDriverBuilt ||= spawnSync("cc", ["-O2", "-o", program, source, ...libraries]).status === 0;
  return isDriverBuilt ? [program] : undefined;
}

export const LIBXSLT: Contender = {
  id: "libxslt",
  title: "libxslt",
  command: libxsltCommand,
  accepts: ({ query }) => query.includes('<xsl:stylesheet version="1.0"'),
  isClose: true,
  // It strips white space from the document itself.
  reparses: true,
};

export const SAXON_JS_XSLT: Contender = { ...SAXON_JS, command: node("saxon-js-xslt", "saxonJsXslt") };
