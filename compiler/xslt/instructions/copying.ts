import { ELEMENT } from "../../../runtime/tree/tree.js";
import { checked, sharing } from "../../analyze/bind/bindings.js";
import { build, choice, emptySequence, isEmptyLiteral } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import { asNode, forEach, isInstance, itemOf, ONE_ITEM, OPTIONAL_ITEM, sequence } from "../core/forms.js";
import { type InstructionScope, withNewFocus } from "../core/scope.js";
import { optionalExpression, requiredExpression } from "../core/xpath.js";
import { copiesWithAccumulators } from "../declarations/accumulators.js";
import { usedAttributeSets } from "../declarations/attribute-sets.js";
import { flagOf } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";
import { siteOf } from "./elements.js";
import { bindChildren } from "./sequence-constructor.js";

/** Any other item than a node is its own copy. */
function copyOf(
  item: () => Expression,
  content: Expression | undefined,
  element: XslElement,
  scope: InstructionScope,
): Expression {
  const copiesNamespaces = flagOf(element, "copy-namespaces") ?? true;
  const site = siteOf(element, scope.owner);
  const copy = build({ kind: "NodeCopy", operand: asNode(item()), content, copiesNamespaces, site }, element.span);
  return choice(isInstance(item(), ANY_NODE), copy, item());
}

export function bindCopyOf(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const items = requiredExpression(element, "select", scope);
  const copy = (originals: Expression): Expression =>
    forEach(originals, (focus) => copyOf(() => itemOf(focus, span), undefined, element, scope), span);
  return flagOf(element, "copy-accumulators") ? copiesWithAccumulators(items, copy, scope.owner, span) : copy(items);
}

export function bindCopy(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const selected = optionalExpression(element, "select", scope);
  if (selected === undefined) {
    const item = checked(scope.hidden.item(span), ONE_ITEM, "the context item of xsl:copy", "XTTE0945");
    return sharing("original", item, span, (original) => shallowCopy(original, element, scope));
  }
  return forEach(checked(selected, OPTIONAL_ITEM, "what xsl:copy selects", "XTTE3180"), (focus) =>
    shallowCopy(() => itemOf(focus, span), element, withNewFocus(scope, focus)),
  );
}

function shallowCopy(item: () => Expression, element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const sets = usedAttributeSets(element, scope);
  const isElement = isInstance(item(), { kind: "node", nodeKind: ELEMENT });
  const attributes = isEmptyLiteral(sets) ? sets : choice(isElement, sets, emptySequence(span));
  return copyOf(item, sequence([attributes, bindChildren(element, scope)], span), element, scope);
}
