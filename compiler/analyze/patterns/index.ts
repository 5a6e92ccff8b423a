import { XQueryError } from "../../../runtime/errors/errors.js";
import type { SourceFile } from "../../source/span.js";
import { parse } from "../../syntax/index.js";
import type { Scope } from "../bind/scope.js";
import type { Pattern, PatternAlternative } from "./pattern.js";
import { patternOf } from "./read.js";

export { dispatchOn, matchesNone, type PatternRule } from "./dispatch.js";
export { commonType, matchesEveryElement, mayBeElement } from "./facts.js";
export { matchesPattern, nodesOfTypes, selectMatching } from "./matching.js";
export type { Pattern, PatternAlternative };

/** Reads an XSLT 3.0 pattern. The names in its steps are resolved here, and its predicates where it is used. */
export function readPattern(file: SourceFile, scope: Scope): Pattern {
  try {
    const { body } = parse(file, "xpath", scope.module.program.options.limits?.nesting);
    return body === undefined ? { alternatives: [] } : patternOf(body, scope, "xslt");
  } catch (error) {
    if (error instanceof XQueryError && error.code === "XPST0003")
      throw new XQueryError("XTSE0340", error.message, { location: error.location, frame: error.frame });
    throw error;
  }
}
