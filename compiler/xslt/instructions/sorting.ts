import { CODEPOINT_COLLATION } from "../../../runtime/text/namespaces.js";
import { isDescending, sortCollation, sortDataType } from "../../../runtime/xslt/sorting.js";
import { atomized, checked } from "../../analyze/bind/bindings.js";
import { OPTIONAL_ATOMIC } from "../../analyze/bind/operators.js";
import { build, call, emptySequence, letClause, literal, newVariable, reference } from "../../expression/build.js";
import type { Clause, SortKey } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import type { Focus } from "../../expression/module.js";
import { staticError } from "../../source/static-error.js";
import { arrayOf, forEach, itemAt, runtimeFunction, withClauses } from "../core/forms.js";
import { placed, stringIn } from "../core/runtime-arguments.js";
import { focusOn, type InstructionScope, inTemporaryOutput, withNewFocus } from "../core/scope.js";
import { optionalTemplate, settingsOf } from "../core/xpath.js";
import { BOOLEAN_WORDS, choiceOf } from "../read/attributes.js";
import { childrenExcept, childrenNamed, isBackwardsCompatible, type XslElement } from "../read/element.js";
import { selectOrContent } from "./sequence-constructor.js";

const OPTIONS = ["order", "data-type", "collation", "lang", "case-order"] as const;

const ranksOf = runtimeFunction("sort-ranks($keys as array(*)*, $attributes as array(*)) as xs:integer*", "sortRanks", {
  needs: ["context", "baseUri"],
});

/** The scope in which the keys of an item are computed, and any variables that it needs. */
export type KeyScope = (focus: InstructionScope["focus"]) => { scope: InstructionScope; clauses: readonly Clause[] };

export function bindPerformSort(element: XslElement, scope: InstructionScope): Expression {
  return sorted(selectOrContent(element, scope, "XTSE1040", childrenExcept(element, "sort")), element, scope);
}

/** The items in the order that the `xsl:sort` children of `parent` give. */
export function sorted(
  items: Expression,
  parent: XslElement,
  scope: InstructionScope,
  keyScope?: KeyScope,
): Expression {
  const sorts = childrenNamed(parent, "sort");
  if (sorts.length === 0) return items;
  checkStable(sorts);
  const { span } = parent;
  const scopeOf: KeyScope = keyScope ?? ((focus) => ({ scope: withNewFocus(scope, focus), clauses: [] }));
  const [all, item, position, result] = ["unsorted", "item", "position", "item"].map((name) => newVariable(name));
  const inLoop = scopeOf((part, at) =>
    part === "size" ? call("count", [reference(all, at)], at) : reference(part === "item" ? item : position, at),
  );
  const clauses: Clause[] = [letClause(all, items)];
  const keys = sorts.map((sort): SortKey => {
    const options = sortAttributes(sort, scope);
    if (options.every((option) => option.kind === "Literal"))
      return constantKey(sort, options.map(stringIn), inLoop.scope);
    // Options that are known only at run time give each item a rank, and those are sorted.
    const ranks = newVariable("ranks");
    const keysOfAll = forEach(reference(all, span), (focus) => boxedKey(sort, focus, scopeOf));
    clauses.push(
      letClause(ranks, ranksOf([keysOfAll, arrayOf(options, span)], sort.span, settingsOf(sort, scope.owner).callSite)),
    );
    const value = itemAt(reference(ranks, span), reference(position, span));
    return { value, descending: false, emptyGreatest: false, collation: undefined };
  });
  clauses.push(
    { kind: "for", variable: item, position, allowingEmpty: false, source: reference(all, span) },
    ...inLoop.clauses,
    { kind: "orderBy", keys, carried: [{ variable: result, value: reference(item, span) }] },
  );
  return build({ kind: "Flwor", clauses, result: reference(result, span) }, span);
}

/** As the runtime's `attributeTexts` takes them. */
export function sortAttributes(sort: XslElement, scope: InstructionScope): Expression[] {
  const { span, inherited } = sort;
  const usual = inherited.defaultCollation === undefined ? undefined : literal(inherited.defaultCollation, span);
  return [...OPTIONS.map((name) => optionalTemplate(sort, name, scope)), usual].map(
    (option) => option ?? emptySequence(span),
  );
}

function checkStable([first, ...others]: readonly XslElement[]): void {
  if (!first.attributes.get("stable")?.value.text.includes("{")) choiceOf(first, "stable", BOOLEAN_WORDS);
  const late = others.find(({ attributes }) => attributes.has("stable"));
  if (late !== undefined) throw staticError("XTSE1017", "only the first xsl:sort can have stable", late.span);
}

/** At most one atomic value. */
export function sortKeyValue(sort: XslElement, outer: InstructionScope): Expression {
  const { span } = sort;
  const scope = inTemporaryOutput(outer);
  const isWritten = sort.attributes.has("select") || sort.children.length > 0;
  const code = sort.xslName === "sort" ? "XTSE1015" : "XTSE3200";
  const value = isWritten ? selectOrContent(sort, scope, code) : scope.focus("item", span);
  if (isBackwardsCompatible(sort)) return call("head", [atomized(value)], span);
  return checked(atomized(value), OPTIONAL_ATOMIC, "a sort key", "XTTE1020");
}

function boxedKey(sort: XslElement, focus: Focus, scopeOf: KeyScope): Expression {
  const { scope, clauses } = scopeOf(focusOn(focus));
  return withClauses(clauses, arrayOf([sortKeyValue(sort, scope)], sort.span), sort.span);
}

function constantKey(sort: XslElement, options: readonly (string | undefined)[], scope: InstructionScope): SortKey {
  const { span, inherited } = sort;
  const [order, dataType, uri, lang, caseOrder] = options;
  const key = sortKeyValue(sort, scope);
  return placed(span, () => {
    const type = sortDataType(dataType);
    const collation = sortCollation(inherited.baseUri, uri, lang, caseOrder) ?? inherited.defaultCollation;
    return {
      value: type === undefined ? key : call(type === "text" ? "string" : "number", [key], span),
      descending: isDescending(order),
      emptyGreatest: false,
      collation: collation === CODEPOINT_COLLATION ? undefined : collation,
      incomparableCode: "XTDE1030",
    };
  });
}
