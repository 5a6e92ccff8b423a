import type { SpaceRule } from "../../../runtime/xslt/space/rules.js";
import { checked } from "../../analyze/bind/bindings.js";
import type { Expression } from "../../expression/expression.js";
import { staticError } from "../../source/static-error.js";
import { OPTIONAL_ITEM, runtimeFunction } from "../core/forms.js";
import { type Package, perPackage } from "../core/package.js";
import { dataLiteral, MAKES_STATE, oncePerRun, TAKES_DATA } from "../core/runtime-arguments.js";
import { settingsOf } from "../core/xpath.js";
import { isBackwardsCompatible } from "../read/element.js";
import { nameTestsIn } from "../read/name-tests.js";

const createStripper = runtimeFunction("stripper($data as xs:string) as item()", "createStripper", {
  prepare: TAKES_DATA,
  ...MAKES_STATE,
});
const stripSpace = runtimeFunction("strip-space($stripper as item(), $items as item()*) as item()*", "stripSpace", {
  keepsItemsOf: 1,
  neverFails: true,
});

function specificity({ namespace, local }: SpaceRule): number {
  return Number(namespace !== undefined) + Number(local !== undefined);
}

/** The name tests of `xsl:strip-space` and `xsl:preserve-space`, in the order in which they win. */
function spaceRules(owner: Package): SpaceRule[] {
  const declarations = owner.source.declarations.filter(({ element }) =>
    ["strip-space", "preserve-space"].includes(element.xslName ?? ""),
  );
  const verdicts = new Map<string, boolean>();
  const ranked = declarations.flatMap(({ element, level: { precedence } }) =>
    nameTestsIn(element, "elements").map((test) => {
      const rule = {
        ...settingsOf(element, owner).namespaces.resolveTest(test, true),
        strips: element.xslName === "strip-space",
      };
      const key = JSON.stringify([precedence, rule.namespace, rule.local]);
      if (verdicts.get(key) === !rule.strips && !isBackwardsCompatible(element)) {
        throw staticError("XTSE0270", "the same elements are both stripped and preserved", test.span);
      }
      verdicts.set(key, rule.strips);
      return { rule, precedence };
    }),
  );
  ranked.sort((left, right) => left.precedence - right.precedence || specificity(left.rule) - specificity(right.rule));
  const rules = ranked.map(({ rule }) => rule).reverse();
  return rules.slice(0, rules.findLastIndex(({ strips }) => strips) + 1);
}

/** `undefined` for a package that strips nothing. */
export const stripperOf = perPackage((owner) => {
  const rules = spaceRules(owner);
  if (rules.length === 0) return undefined;
  const { span } = owner.declarationsOf("strip-space")[0].element;
  return oncePerRun(owner, "strip-space", span, () => createStripper([dataLiteral(rules, span)], span));
});

/** Nodes of source documents, as the package sees them. */
export function stripped(items: Expression, owner: Package): Expression {
  const stripper = stripperOf(owner);
  return stripper === undefined ? items : stripSpace([stripper(items.span), items], items.span);
}

/** `stripped`, of at most one item. */
export function strippedItem(item: Expression, owner: Package): Expression {
  return stripperOf(owner) === undefined ? item : checked(stripped(item, owner), OPTIONAL_ITEM, "a source node");
}
