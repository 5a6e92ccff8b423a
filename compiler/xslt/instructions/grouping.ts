import { atomized, checked } from "../../analyze/bind/bindings.js";
import { matchesPattern } from "../../analyze/patterns/index.js";
import {
  call,
  emptySequence,
  letClause,
  letIn,
  literal,
  narrowed,
  newVariable,
  reference,
} from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { atomicType } from "../../resolve/types.js";
import { staticError } from "../../source/static-error.js";
import { arrayOf, forEach, ONE_ITEM, runtimeFunction, withClauses } from "../core/forms.js";
import { focusOn, type InstructionScope, inTemporaryOutput, withHidden, withNewFocus } from "../core/scope.js";
import { optionalTemplate, patternIn, patternScope, requiredExpression, settingsOf } from "../core/xpath.js";
import { forbidAttributes } from "../declarations/variable-values.js";
import { flagOf } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";
import { bindChildren } from "./sequence-constructor.js";
import { type KeyScope, sorted } from "./sorting.js";

// A group is an array of its members and its key.

const GROUPS = "as array(*)*";
const BY_KEYS = `$population as item()*, $keys as item()*, $composite as xs:boolean, $uri as xs:string?`;
const COMPARES = { needs: ["context", "baseUri"] } as const;
const groupsByKey = runtimeFunction(`groups-by-key(${BY_KEYS}) ${GROUPS}`, "groupsByKey", COMPARES);
const adjacentGroups = runtimeFunction(`adjacent-groups(${BY_KEYS}) ${GROUPS}`, "adjacentGroups", COMPARES);
const delimitedGroups = runtimeFunction(
  `delimited-groups($population as item()*, $matches as xs:boolean*, $ends as xs:boolean) ${GROUPS}`,
  "delimitedGroups",
  { neverFails: true },
);
const keyList = runtimeFunction("key-list($keys as xs:anyAtomicType*) as item()", "keyList", { neverFails: true });
/** The population is passed for its item type. */
const membersOf = runtimeFunction(
  "group-members($population as item()*, $group as array(*)) as item()*",
  "groupMembers",
  {
    neverFails: true,
    keepsItemsOf: 0,
    keepsOrder: true,
  },
);
const keyOf = runtimeFunction("group-key($group as array(*)) as xs:anyAtomicType*", "groupKey", { neverFails: true });

const ITEMS = { ...ONE_ITEM, occurrence: "+" } as const;

const METHODS = ["group-by", "group-adjacent", "group-starting-with", "group-ending-with"] as const;

export function bindForEachGroup(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const population = newVariable("population");
  const selected = requiredExpression(element, "select", scope);
  const inGroup: KeyScope = (groupFocus) => {
    const [members, key, first] = ["group", "key", "first"].map((name) => newVariable(name));
    const clauses = [
      letClause(members, narrowed(membersOf([reference(population, span), groupFocus("item", span)], span), ITEMS)),
      letClause(key, keyOf([groupFocus("item", span)], span)),
      letClause(first, checked(call("head", [reference(members, span)], span), ONE_ITEM, "a group's first item")),
    ];
    const focused = withNewFocus(scope, (part, at) => (part === "item" ? reference(first, at) : groupFocus(part, at)));
    return {
      scope: withHidden(focused, { group: (at) => reference(members, at), groupingKey: (at) => reference(key, at) }),
      clauses,
    };
  };
  const groups = sorted(groupsOf(population, element, scope), element, scope, inGroup);
  const result = forEach(groups, (focus) => {
    const { scope: inner, clauses } = inGroup(focusOn(focus));
    return withClauses(clauses, bindChildren(element, inner, "sort"), span);
  });
  return letIn(population, selected, result, span);
}

function groupsOf(population: Variable, element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const [method, ...others] = METHODS.filter((name) => element.attributes.has(name));
  if (method === undefined || others.length > 0) {
    throw staticError("XTSE1080", `xsl:for-each-group needs exactly one of ${METHODS.join(", ")}`, span);
  }
  const items = (): Expression => reference(population, span);
  if (method === "group-starting-with" || method === "group-ending-with") {
    forbidAttributes(element, ["collation", "composite"], "XTSE1090");
    const { alternatives } = patternIn(element, method, scope);
    const matches = forEach(items(), ({ item }) =>
      matchesPattern(alternatives, item, patternScope(element, item, scope)),
    );
    return delimitedGroups([items(), matches, literal(method === "group-ending-with", span)], span);
  }
  const isComposite = flagOf(element, "composite") ?? false;
  const keys = forEach(items(), (focus) => {
    const values = atomized(requiredExpression(element, method, inTemporaryOutput(withNewFocus(scope, focus))));
    if (isComposite) return arrayOf([values], span);
    if (method === "group-by") return keyList([values], span);
    return checked(values, atomicType("anyAtomicType"), "the key of group-adjacent", "XTTE1100");
  });
  const usual = element.inherited.defaultCollation;
  const uri = optionalTemplate(element, "collation", scope) ?? (usual ? literal(usual, span) : emptySequence(span));
  const args = [items(), keys, literal(isComposite, span), uri];
  return (method === "group-by" ? groupsByKey : adjacentGroups)(args, span, settingsOf(element, scope.owner).callSite);
}
