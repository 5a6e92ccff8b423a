import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { atomized } from "../../analyze/bind/bindings.js";
import { build, failure, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { convertedTo, memberOf } from "../core/forms.js";
import { groupItems, MERGE_GROUP } from "../instructions/merge.js";
import { attributeText } from "../read/attributes.js";
import { childrenNamed, type XslElement } from "../read/element.js";
import { contextFunction, type FunctionSite, type XsltFunction } from "./xslt-function.js";

function sourcesAround(element: XslElement | undefined): XslElement[] {
  if (element?.parent === undefined) return [];
  return element.xslName === "merge-action"
    ? childrenNamed(element.parent, "merge-source")
    : sourcesAround(element.parent);
}

function currentMergeGroup([name]: readonly Expression[], { element, scope }: FunctionSite, span: Span): Expression {
  if (scope.isPattern) throw staticError("XTSE3470", "a pattern cannot use current-merge-group()", span);
  const local = scope.locals.find(MERGE_GROUP);
  if (local === undefined) return failure("XTDE3480", "there is no merge group outside xsl:merge-action", span);
  const group = (): Expression => reference(local.use(span), span);
  const sources = sourcesAround(element);
  if (name === undefined) return groupItems(group, sources);
  const cases = sources.flatMap((source, index) => {
    const constant = attributeText(source, "name");
    return constant === undefined ? [] : [{ constants: [constant], result: memberOf(group(), index + 2) }];
  });
  const operand = convertedTo(name, atomicType("string"), "the name of a merge source", "XPTY0004");
  const otherwise = failure("XTDE3490", "no xsl:merge-source has this name", span);
  return build({ kind: "ConstantSwitch", operand, cases, otherwise }, span);
}

function currentMergeKey(_: readonly Expression[], { scope }: FunctionSite, span: Span): Expression {
  if (scope.isPattern) throw staticError("XTSE3500", "a pattern cannot use current-merge-key()", span);
  const local = scope.locals.find(MERGE_GROUP);
  if (local === undefined) return failure("XTDE3510", "there is no merge key outside xsl:merge-action", span);
  return atomized(memberOf(reference(local.use(span), span), 1));
}

export const MERGE_FUNCTIONS: readonly XsltFunction[] = [
  contextFunction("current-merge-group", { parameters: [], result: ANY_SEQUENCE }, currentMergeGroup),
  contextFunction(
    "current-merge-group",
    { parameters: [atomicType("string")], result: ANY_SEQUENCE },
    currentMergeGroup,
  ),
  contextFunction("current-merge-key", { parameters: [], result: atomicType("anyAtomicType", "*") }, currentMergeKey),
];
