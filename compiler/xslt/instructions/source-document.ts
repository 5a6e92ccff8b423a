import type { Expression } from "../../expression/expression.js";
import { forEach } from "../core/forms.js";
import { type InstructionScope, withNewFocus } from "../core/scope.js";
import { requiredTemplate, settingsOf } from "../core/xpath.js";
import { withAccumulators } from "../declarations/accumulators.js";
import { sourceNodes } from "../functions/documents.js";
import type { XslElement } from "../read/element.js";
import { bindChildren } from "./sequence-constructor.js";

/** The document is read whole, whatever `streamable` says. */
export function bindSourceDocument(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const { owner } = scope;
  const nodes = sourceNodes(
    requiredTemplate(element, "href", scope),
    undefined,
    settingsOf(element, owner).callSite,
    owner,
    span,
  );
  return forEach(
    withAccumulators(nodes, element, owner),
    (focus) => bindChildren(element, withNewFocus(scope, focus)),
    span,
  );
}
