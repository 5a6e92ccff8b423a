import { parsePlaceFormat } from "../../../runtime/xslt/numbering/format.js";
import { atomized, checked, sharing } from "../../analyze/bind/bindings.js";
import { call, choice, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ONE_NODE } from "../../expression/lattice/index.js";
import { staticError } from "../../source/static-error.js";
import { runtimeFunction, textNode } from "../core/forms.js";
import { placed, stringIn } from "../core/runtime-arguments.js";
import type { InstructionScope } from "../core/scope.js";
import { optionalExpression, optionalTemplate } from "../core/xpath.js";
import { forbidAttributes } from "../declarations/variable-values.js";
import { attributeSpan, choiceOf } from "../read/attributes.js";
import { isBackwardsCompatible, type XslElement } from "../read/element.js";
import { counterOf } from "./number-counter.js";

/** With their defaults, in the order of `parsePlaceFormat`. */
const FORMAT_ATTRIBUTES = {
  format: "1",
  lang: "",
  "letter-value": "alphabetic",
  ordinal: "",
  "grouping-separator": "",
  "grouping-size": "0",
};

const placeOfNode = runtimeFunction(
  "place-of-node($counter as item(), $level as xs:string, $node as node()) as xs:integer*",
  "placeOfNode",
);
const placeOfValue = runtimeFunction("place-of-value($value as xs:anyAtomicType?) as xs:integer?", "placeOfValue");
const placesOfValues = runtimeFunction(
  "places-of-values($values as xs:anyAtomicType*) as xs:integer*",
  "placesOfValues",
);
const rebasePlaces = runtimeFunction(
  "rebase-places($places as xs:integer*, $start-at as xs:string) as xs:integer*",
  "rebasePlaces",
);
const formatPlaces = runtimeFunction(
  `format-places($places as xs:integer*, ${Object.keys(FORMAT_ATTRIBUTES).map((name) => `$${name} as xs:string`)}) as xs:string`,
  "formatPlaces",
  { prepare: { helper: "parsePlaceFormat", from: Object.keys(FORMAT_ATTRIBUTES) } },
);

function placeInTree(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const level = choiceOf(element, "level", ["single", "multiple", "any"]) ?? "single";
  const selected = optionalExpression(element, "select", scope);
  const node = checked(
    selected ?? scope.hidden.item(span),
    ONE_NODE,
    "the item to be numbered",
    selected ? "XTTE1000" : "XTTE0990",
  );
  return placeOfNode([counterOf(element, scope), literal(level, span), node], span);
}

function formatOf(element: XslElement, scope: InstructionScope): Expression[] {
  const isGrouped = element.attributes.has("grouping-separator") && element.attributes.has("grouping-size");
  const values = Object.entries(FORMAT_ATTRIBUTES).map(([name, usual]) => {
    const value = optionalTemplate(element, name, scope);
    return value !== undefined && (isGrouped || !name.startsWith("grouping")) ? value : literal(usual, element.span);
  });
  const [format, lang, letters, ordinal, separator, size] = Object.values(FORMAT_ATTRIBUTES).map(
    (usual, index) => stringIn(values[index]) ?? usual,
  );
  placed(element.span, () => parsePlaceFormat(format, lang, letters, ordinal, separator, size), "XTSE0020");
  return values;
}

export function bindNumber(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const startAt = optionalTemplate(element, "start-at", scope);
  if (!/^\s*-?\d+(\s+-?\d+)*\s*$/.test((startAt && stringIn(startAt)) ?? "1")) {
    throw staticError("XTSE0020", "start-at must be a list of integers", attributeSpan(element, "start-at"));
  }
  const formatted = (places: Expression): Expression =>
    formatPlaces(
      [startAt === undefined ? places : rebasePlaces([places, startAt], span), ...formatOf(element, scope)],
      span,
    );
  const value = optionalExpression(element, "value", scope);
  if (value === undefined) return textNode(formatted(placeInTree(element, scope)), span);
  forbidAttributes(element, ["select", "level", "count", "from"], "XTSE0975");
  if (!isBackwardsCompatible(element)) return textNode(formatted(placesOfValues([value], span)), span);
  // XSLT 1.0 writes what it cannot number as it writes any number.
  const text = sharing("value", call("head", [atomized(value)], span), span, (first) =>
    sharing("place", placeOfValue([first()], span), span, (place) =>
      choice(
        call("exists", [place()], span),
        formatted(place()),
        call("string", [call("number", [first()], span)], span),
      ),
    ),
  );
  return textNode(text, span);
}
