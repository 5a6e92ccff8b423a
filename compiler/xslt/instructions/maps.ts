import { ANY_SEQUENCE, type SequenceType } from "../../../runtime/types/sequence-type.js";
import { checked, sharing } from "../../analyze/bind/bindings.js";
import { build, call, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { withErrorCode } from "../core/forms.js";
import type { InstructionScope } from "../core/scope.js";
import { requiredExpression } from "../core/xpath.js";
import type { XslElement } from "../read/element.js";
import { bindChildren, selectOrContent } from "./sequence-constructor.js";

const MAPS: SequenceType = { item: { kind: "map", key: "anyAtomicType", value: ANY_SEQUENCE }, occurrence: "*" };

export function bindMap(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const entries = [{ key: literal("duplicates", span), value: literal("reject", span) }];
  const options = build({ kind: "MapConstructor", entries }, span);
  const content = checked(bindChildren(element, scope), MAPS, "the content of xsl:map", "XTTE3375");
  return sharing("maps", content, span, (maps) =>
    withErrorCode(call("map:merge", [maps(), options], span), "FOJS0003", "XTDE3365", "two entries have the same key"),
  );
}

export function bindMapEntry(element: XslElement, scope: InstructionScope): Expression {
  const key = requiredExpression(element, "key", scope);
  const entries = [{ key, value: selectOrContent(element, scope, "XTSE3280") }];
  return build({ kind: "MapConstructor", entries }, element.span);
}
