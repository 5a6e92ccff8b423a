import { QName } from "../../../runtime/atomic/qname.js";
import { FUNCTION_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { checked, sharing } from "../../analyze/bind/bindings.js";
import type { Scope } from "../../analyze/bind/scope.js";
import { build, failure, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ONE_NODE } from "../../expression/lattice/index.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { runtimeFunction } from "../core/forms.js";
import type { Package } from "../core/package.js";
import { detachedScope } from "../core/scope.js";
import { accumulatorsOf } from "../declarations/accumulators.js";
import type { XsltFunction } from "./xslt-function.js";

const accumulatorKey = runtimeFunction("accumulator-name($name as xs:string) as xs:string", "accumulatorKey", {
  needs: ["namespaces"],
});

function contextNode(scope: Scope, span: Span): Expression {
  const item = scope.focus("item", span);
  if (item.kind === "Failure") return failure("XTDE3350", "an accumulator needs a context node", span);
  const present = item.kind === "Check" && item.code === "XPDY0002" ? build({ ...item, code: "XTDE3350" }, span) : item;
  return checked(present, ONE_NODE, "the context item of an accumulator", "XTTE3360");
}

function bindCall(name: Expression, isAfter: boolean, owner: Package, scope: Scope, span: Span): Expression {
  return sharing("node", contextNode(scope, span), span, (node) => {
    const cases = [...accumulatorsOf(owner)].map(([key, { routine }]) => ({
      constants: [key],
      result: routine.call([node(), literal(isAfter, span)], detachedScope(owner).hidden, span),
    }));
    const operand = accumulatorKey([name], span, scope.settings.callSite);
    const otherwise = failure("XTDE3340", "there is no accumulator of this name", span);
    return build({ kind: "ConstantSwitch", operand, cases, otherwise }, span);
  });
}

export const ACCUMULATOR_FUNCTIONS: readonly XsltFunction[] = ["before", "after"].map((when) => {
  const name = new QName(FUNCTION_NAMESPACE, `accumulator-${when}`, "fn");
  return {
    name,
    at: (site) => ({
      name,
      arity: 1,
      signature: () => ({ parameters: [atomicType("string")], result: ANY_SEQUENCE }),
      call: ([given], scope, span) => bindCall(given, when === "after", site.scope.owner, scope, span),
    }),
  };
});
