import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { scratchPath } from "../folders.js";
import type { Engine } from "./engine.js";
import { saxonJs } from "./saxon-js.js";

/** The package has no type declarations. */
interface SaxonJs {
  transform(options: object): { readonly principalResult: string };
}

const require = createRequire(import.meta.url);
const saxon: SaxonJs = require("saxon-js");

/** The stylesheet is compiled once, to a SEF file, by SaxonJS's own command line. */
export const saxonJsXslt: Engine<unknown> = {
  parse: saxonJs.parse,
  compile(_text, filename) {
    const compiled = scratchPath(`${filename}.sef.json`);
    const args = [require.resolve("xslt3"), `-xsl:${scratchPath(filename)}`, `-export:${compiled}`, "-nogo"];
    execFileSync(process.execPath, args, { stdio: "ignore" });
    const stylesheetInternal: unknown = JSON.parse(readFileSync(compiled, "utf8"));
    return (sourceNode) =>
      saxon.transform({ stylesheetInternal, sourceNode, destination: "serialized" }).principalResult;
  },
};
