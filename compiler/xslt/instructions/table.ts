import { expandedName } from "../../../runtime/atomic/qname.js";
import { failure } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { staticError } from "../../source/static-error.js";
import { sequence } from "../core/forms.js";
import type { InstructionScope } from "../core/scope.js";
import { bindExsltResult } from "../declarations/exslt-functions.js";
import { EXSLT_COMMON, EXSLT_FUNCTIONS, SAXON_6 } from "../functions/exslt.js";
import { childrenNamed, type XslElement } from "../read/element.js";
import { isInstruction } from "../read/grammar.js";
import { misplaced } from "../read/validate.js";
import { bindAnalyzeString } from "./analyze-string.js";
import { bindApplyImports, bindApplyTemplates, bindCallTemplate, bindNextMatch } from "./calls.js";
import { bindWherePopulated } from "./conditional-content.js";
import { bindChoose, bindForEach, bindIf, bindTry } from "./control.js";
import { bindCopy, bindCopyOf } from "./copying.js";
import { bindDocument, bindElement, bindLiteralElement } from "./elements.js";
import { bindEvaluate } from "./evaluate.js";
import { bindForEachGroup } from "./grouping.js";
import { bindBreak, bindIterate, bindNextIteration } from "./iterate.js";
import {
  bindAttribute,
  bindComment,
  bindNamespace,
  bindProcessingInstruction,
  bindText,
  bindValueOf,
} from "./leaves.js";
import { bindMap, bindMapEntry } from "./maps.js";
import { bindMerge } from "./merge.js";
import { bindAssert, bindMessage } from "./message.js";
import { bindNumber } from "./number.js";
import { bindExsltDocument, bindResultDocument } from "./result-document.js";
import { bindChildren, selectOrContent } from "./sequence-constructor.js";
import { bindPerformSort } from "./sorting.js";
import { bindSourceDocument } from "./source-document.js";

export type BindInstruction = (element: XslElement, scope: InstructionScope) => Expression;

let table: ReadonlyMap<string, BindInstruction> | undefined;

/** By local name for XSLT's own, and by `Q{uri}local` for extensions. Made late, since the files import this one. */
function instructions(): ReadonlyMap<string, BindInstruction> {
  table ??= new Map<string, BindInstruction>([
    ["analyze-string", bindAnalyzeString],
    ["apply-imports", bindApplyImports],
    ["apply-templates", bindApplyTemplates],
    ["assert", bindAssert],
    ["attribute", bindAttribute],
    ["break", bindBreak],
    ["call-template", bindCallTemplate],
    ["choose", bindChoose],
    ["comment", bindComment],
    ["copy", bindCopy],
    ["copy-of", bindCopyOf],
    ["document", bindDocument],
    ["element", bindElement],
    ["evaluate", bindEvaluate],
    ["for-each", bindForEach],
    ["for-each-group", bindForEachGroup],
    ["fork", bindChildren],
    ["if", bindIf],
    ["iterate", bindIterate],
    ["map", bindMap],
    ["map-entry", bindMapEntry],
    ["merge", bindMerge],
    ["message", bindMessage],
    ["namespace", bindNamespace],
    ["next-iteration", bindNextIteration],
    ["next-match", bindNextMatch],
    ["number", bindNumber],
    ["on-empty", bindSequenceInstruction],
    ["on-non-empty", bindSequenceInstruction],
    ["perform-sort", bindPerformSort],
    ["processing-instruction", bindProcessingInstruction],
    ["result-document", bindResultDocument],
    ["sequence", bindSequenceInstruction],
    ["source-document", bindSourceDocument],
    ["text", bindText],
    ["try", bindTry],
    ["value-of", bindValueOf],
    ["where-populated", bindWherePopulated],
    [`Q{${EXSLT_COMMON}}document`, bindExsltDocument],
    [`Q{${SAXON_6}}output`, bindExsltDocument],
    [`Q{${EXSLT_FUNCTIONS}}result`, bindExsltResult],
  ]);
  return table;
}

/** Whether an instruction of this name is implemented. The name is as in the table. */
export function hasInstruction(key: string): boolean {
  return instructions().has(key);
}

function bindSequenceInstruction(element: XslElement, scope: InstructionScope): Expression {
  return selectOrContent(element, scope, "XTSE3185");
}

export function bindInstruction(element: XslElement, scope: InstructionScope): Expression {
  const { xslName, name, inherited, span } = element;
  if (xslName === undefined && !inherited.extensionNamespaces.has(name.namespace)) {
    return bindLiteralElement(element, scope);
  }
  const bindKnown = instructions().get(xslName ?? expandedName(name));
  if (bindKnown !== undefined) return bindKnown(element, scope);
  const fallbacks = childrenNamed(element, "fallback").map((fallback) => bindChildren(fallback, scope));
  if (fallbacks.length > 0) return sequence(fallbacks, span);
  if (xslName === undefined) return failure("XTDE1450", `the extension instruction ${name} is not available`, span);
  if (isInstruction(xslName)) throw staticError("XTSE0010", `${name} is not supported`, span);
  throw misplaced(element, element.parent ?? element, "XTSE0010");
}
