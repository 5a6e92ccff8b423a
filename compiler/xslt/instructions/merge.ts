import { QName } from "../../../runtime/atomic/qname.js";
import { isNCName } from "../../../runtime/atomic/xml-names.js";
import { checked, sharing } from "../../analyze/bind/bindings.js";
import { call, letClause, literal, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { atomicType } from "../../resolve/types.js";
import { staticError } from "../../source/static-error.js";
import {
  arrayOf,
  convertedTo,
  forEach,
  itemOf,
  memberOf,
  ONE_ITEM,
  runtimeFunction,
  sequence,
  withClauses,
} from "../core/forms.js";
import { type InstructionScope, withNewFocus } from "../core/scope.js";
import { optionalExpression, requiredExpression, settingsOf } from "../core/xpath.js";
import { withAccumulators } from "../declarations/accumulators.js";
import { forbidAttributes } from "../declarations/variable-values.js";
import { sourceNodes } from "../functions/documents.js";
import { attributeSpan, attributeText, flagOf } from "../read/attributes.js";
import { childrenNamed, XSLT_NAMESPACE, type XslElement } from "../read/element.js";
import { bindChildren } from "./sequence-constructor.js";
import { sortAttributes, sortKeyValue } from "./sorting.js";

/** The local variable that holds the group in an `xsl:merge-action`: `[key, the items of each source…]`. */
export const MERGE_GROUP = new QName(XSLT_NAMESPACE, "merge-group", "xsl");

const mergeGroups = runtimeFunction(
  "merge-groups($inputs as array(*)*, $options as array(*)*, $sources as xs:integer) as array(*)*",
  "mergeGroups",
  { needs: ["context", "baseUri"] },
);

export function groupItems(group: () => Expression, sources: readonly XslElement[]): Expression {
  return sequence(
    sources.map((_, index) => memberOf(group(), index + 2)),
    sources[0].span,
  );
}

export function bindMerge(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const sources = childrenNamed(element, "merge-source");
  checkSources(sources);
  const inputs = sources.map((source, index) => bindSource(source, index, scope));
  const keys = sources.flatMap((source) => childrenNamed(source, "merge-key"));
  const options = keys.map((key) => arrayOf(sortAttributes(key, scope), span));
  const args = [sequence(inputs, span), sequence(options, span), literal(sources.length, span)];
  const [action] = childrenNamed(element, "merge-action");
  return forEach(mergeGroups(args, span, settingsOf(element, scope.owner).callSite), (focus) =>
    scope.locals.within(() => {
      const first = newVariable("first");
      const items = groupItems(() => itemOf(focus, span), sources);
      const clauses = [
        letClause(scope.locals.declare(MERGE_GROUP).variable, itemOf(focus, span)),
        letClause(first, checked(call("head", [items], span), ONE_ITEM, "a group's first item")),
      ];
      return withClauses(clauses, bindChildren(action, withNewFocus(scope, { ...focus, item: first })), span);
    }),
  );
}

function checkSources(sources: readonly XslElement[]): void {
  const names = sources.map((source) => attributeText(source, "name"));
  sources.forEach((source, index) => {
    const name = names[index];
    const span = attributeSpan(source, "name");
    if (name !== undefined && !isNCName(name)) throw staticError("XTSE0020", `"${name}" is not a valid name`, span);
    if (name !== undefined && names.indexOf(name) < index)
      throw staticError("XTSE3190", `two sources are named ${name}`, span);
    if (source.children.length !== sources[0].children.length) {
      throw staticError("XTSE2200", "every xsl:merge-source must have the same number of keys", source.span);
    }
    if (source.attributes.has("for-each-item")) forbidAttributes(source, ["for-each-source"], "XTSE3195");
    if (source.attributes.has("for-each-source")) return;
    forbidAttributes(
      source,
      flagOf(source, "streamable") ? ["use-accumulators", "streamable"] : ["use-accumulators"],
      "XTSE3195",
    );
  });
}

/** An input for each anchor item, as `mergeGroups` takes it. */
function bindSource(source: XslElement, index: number, scope: InstructionScope): Expression {
  const { span } = source;
  const inputFrom = (anchored: InstructionScope): Expression =>
    sharing("items", requiredExpression(source, "select", anchored), span, (items) => {
      const keys = childrenNamed(source, "merge-key").map((key) =>
        forEach(items(), ({ item }) => {
          const alone = withNewFocus(scope, (part, at) => (part === "item" ? reference(item, at) : literal(1, at)));
          return arrayOf([sortKeyValue(key, alone)], span);
        }),
      );
      return arrayOf(
        [literal(index, span), literal(flagOf(source, "sort-before-merge") ?? false, span), items(), ...keys],
        span,
      );
    });
  const anchors = optionalExpression(source, "for-each-item", scope) ?? sourceDocuments(source, scope);
  return anchors === undefined ? inputFrom(scope) : forEach(anchors, (focus) => inputFrom(withNewFocus(scope, focus)));
}

function sourceDocuments(source: XslElement, scope: InstructionScope): Expression | undefined {
  const { span } = source;
  const given = optionalExpression(source, "for-each-source", scope);
  if (given === undefined) return undefined;
  const uris = convertedTo(given, atomicType("string", "*"), "for-each-source", "XPTY0004");
  const site = settingsOf(source, scope.owner).callSite;
  const documents = forEach(uris, (focus) => sourceNodes(itemOf(focus, span), undefined, site, scope.owner, span));
  return withAccumulators(documents, source, scope.owner);
}
