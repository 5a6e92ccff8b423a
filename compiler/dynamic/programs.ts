import type { ProgramRequest, StylesheetRequest } from "../../runtime/dynamic/programs.js";
import { fail, XQueryError } from "../../runtime/errors/errors.js";
import type { Module } from "../expression/module.js";
import type { CompileOptions } from "../options.js";
import type { Analyzed } from "../pipeline.js";
import { wholeSpan } from "../source/origins.js";
import { Stylesheet } from "../xslt/core/stylesheet.js";
import { bindStylesheet } from "../xslt/index.js";
import { latestPackage } from "../xslt/packages/use-package.js";
import { parseVersionRange } from "../xslt/packages/versions.js";
import { bindExpression } from "./bind-expression.js";
import { bindLibrary } from "./bind-library.js";

/** The phases of `pipeline.ts`, which uses this folder and so cannot be imported by it. */
export type Analyze = (bind: () => Module, options: CompileOptions) => Analyzed;

/** `inherited` has the settings and the resolvers. A static error gets the code that the asking function has for it. */
export function analyzeProgram(request: ProgramRequest, inherited: CompileOptions, analyze: Analyze): Analyzed {
  const { baseUri } = request;
  if (request.kind === "stylesheet") return analyzeStylesheet(request, inherited, analyze);
  try {
    if (request.kind === "library") {
      const options = { ...inherited, baseUri };
      return analyze(() => bindLibrary(request, options), options);
    }
    const options: CompileOptions = { ...inherited, baseUri, language: "xpath" };
    return analyze(() => bindExpression(request, options), options);
  } catch (cause) {
    if (!(cause instanceof XQueryError) || cause.code === "XPDY0130") throw cause;
    if (request.kind === "expression")
      fail("XTDE3160", `${cause.code} in "${request.text}": ${cause.message}`, { cause });
    if (cause.code === "XQST0059" && cause.location?.file === request.namespace) fail("FOQM0002", cause.message);
    return fail("FOQM0003", `${cause.code}: ${cause.message}`, { cause, location: cause.location, frame: cause.frame });
  }
}

function analyzeStylesheet(request: StylesheetRequest, inherited: CompileOptions, analyze: Analyze): Analyzed {
  const { source, staticParameters } = request;
  const location = "text" in source ? undefined : locationOf(source, inherited);
  const text = "text" in source ? source.text : inherited.resolve?.(location ?? "");
  if (text === undefined) fail("FOXT0002", `the stylesheet ${location} was not found`);
  const baseUri = request.baseUri ?? location;
  const options: CompileOptions = {
    ...inherited,
    language: "xslt",
    filename: location,
    baseUri,
    staticParameters,
    flexibleStart: true,
  };
  return analyze(() => bindStylesheet(text, options), options);
}

function locationOf(source: Exclude<StylesheetRequest["source"], { text: string }>, options: CompileOptions): string {
  if ("location" in source) return source.location;
  const { packageName, packageVersion = "*" } = source;
  const isWanted =
    parseVersionRange(packageVersion) ?? fail("FOXT0002", `"${packageVersion}" is not a range of versions`);
  const found = latestPackage(
    new Stylesheet(options),
    packageName,
    isWanted,
    wholeSpan({ name: undefined, text: packageName }),
  );
  return (
    found?.uri ?? fail("FOXT0002", `the compile option "packages" has no ${packageName} of version ${packageVersion}`)
  );
}
