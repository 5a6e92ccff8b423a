import { absoluteCollationUri, isKnownCollation } from "../../../runtime/compare/collation.js";
import { CODEPOINT_COLLATION } from "../../../runtime/text/namespaces.js";
import { atomized } from "../../analyze/bind/bindings.js";
import { selectMatching } from "../../analyze/patterns/index.js";
import { call, literal, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { isNodes, isStringLike } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { forEach, itemOf, runtimeFunction, sequence } from "../core/forms.js";
import { type Package, perPackage } from "../core/package.js";
import { functionOfNode, MAKES_STATE, oncePerRun } from "../core/runtime-arguments.js";
import { detachedScope, withNewFocus } from "../core/scope.js";
import { optionalExpression, patternIn, patternScope, xpathScope } from "../core/xpath.js";
import { bindChildren } from "../instructions/sequence-constructor.js";
import { groupByName } from "../output/merging.js";
import { attributeSpan, attributeText, flagOf } from "../read/attributes.js";
import { isBackwardsCompatible, type XslElement } from "../read/element.js";

const KEY = "$entries as function(*), $name as xs:string";
const createStringKey = runtimeFunction(`string-key(${KEY}) as item()`, "createStringKey", MAKES_STATE);
const createTextKey = runtimeFunction(`text-key(${KEY}) as item()`, "createTextKey", MAKES_STATE);
const createValueKey = runtimeFunction(
  `value-key(${KEY}, $composite as xs:boolean, $collation as xs:string) as item()`,
  "createValueKey",
  { ...MAKES_STATE, needs: ["context"] },
);

/** The `xsl:key` declarations of one name. */
export interface KeyDefinition {
  readonly value: (span: Span) => Expression;
  /** XSLT 1.0 compares every value as a string. */
  readonly comparesStrings: boolean;
  /** Whether a string is filed under itself. */
  readonly isPlain: boolean;
}

export function givesText({ type }: Expression): boolean {
  return isNodes(type) || isStringLike(type);
}

export function asStrings(values: Expression): Expression {
  return forEach(atomized(values), (focus) => call("string", [itemOf(focus, values.span)], values.span));
}

function collationOf(element: XslElement): string {
  const { baseUri, defaultCollation = CODEPOINT_COLLATION } = element.inherited;
  const uri = absoluteCollationUri(attributeText(element, "collation") ?? defaultCollation, baseUri);
  if (isKnownCollation(uri)) return uri;
  throw staticError("XTSE1210", `the collation ${uri} is not supported`, attributeSpan(element, "collation"));
}

/** What all the declarations must agree on. */
function shared<T>(
  elements: readonly XslElement[],
  read: (element: XslElement) => T,
  attribute: string,
  code: string,
): T {
  const value = read(elements[0]);
  const rival = elements.find((element) => read(element) !== value);
  if (rival === undefined) return value;
  throw staticError(code, `keys of one name must agree in the attribute ${attribute}`, attributeSpan(rival, attribute));
}

function specifier(element: XslElement, node: Variable, owner: Package): Expression {
  if (element.attributes.has("use") === element.children.length > 0) {
    throw staticError("XTSE1205", "xsl:key needs either use or content", element.span);
  }
  const scope = withNewFocus(detachedScope(owner), (part, span) =>
    part === "item" ? reference(node, span) : literal(1, span),
  );
  return optionalExpression(element, "use", scope) ?? bindChildren(element, scope);
}

function define(elements: readonly XslElement[], owner: Package): KeyDefinition {
  const { span } = elements[0];
  const collation = shared(elements, collationOf, "collation", "XTSE1220");
  const isComposite = shared(elements, (element) => flagOf(element, "composite") ?? false, "composite", "XTSE1222");
  const comparesStrings = !isComposite && elements.some(isBackwardsCompatible);
  const isPlain = !isComposite && collation === CODEPOINT_COLLATION;
  let isAllText = true;

  /** Each node that matches, followed by its values. */
  function entriesOf(element: XslElement, root: Variable): Expression {
    const scope = detachedScope(owner);
    const pattern = patternIn(element, "match", scope);
    const nodes = selectMatching(pattern, root, xpathScope(element, scope), (node) =>
      patternScope(element, node, scope),
    );
    return forEach(nodes, (focus) => {
      const values = specifier(element, focus.item, owner);
      const isText = givesText(values);
      isAllText &&= isText;
      return sequence([itemOf(focus, span), isText || comparesStrings ? asStrings(values) : atomized(values)], span);
    });
  }

  const value = oncePerRun(owner, "key", span, () => {
    const entries = functionOfNode(span, (root) =>
      sequence(
        elements.map((element) => entriesOf(element, root)),
        span,
      ),
    );
    const args = [entries, literal(attributeText(elements[0], "name") ?? "", span)];
    if (isPlain && comparesStrings) return createStringKey(args, span);
    if (isPlain && isAllText) return createTextKey(args, span);
    return createValueKey([...args, literal(isComposite, span), literal(collation, span)], span);
  });
  return { value, comparesStrings, isPlain };
}

/** By `Q{uri}local`. */
export const keysOf = perPackage((owner): ReadonlyMap<string, KeyDefinition> => {
  const groups = [...groupByName(owner.declarationsOf("key"))];
  return new Map(
    groups.map(([name, group]) => [
      name,
      define(
        group.map(({ element }) => element),
        owner,
      ),
    ]),
  );
});
