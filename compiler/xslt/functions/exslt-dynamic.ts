import { expandedName, QName } from "../../../runtime/atomic/qname.js";
import { sharing } from "../../analyze/bind/bindings.js";
import type { Scope } from "../../analyze/bind/scope.js";
import { build, call, choice, emptySequence, literal, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Span } from "../../source/span.js";
import { forEach, itemOf, runtimeFunction } from "../core/forms.js";
import { evaluated } from "../instructions/evaluate.js";
import { type SiteCall, sited } from "./declared.js";
import type { XsltFunction } from "./xslt-function.js";

const NAME = new QName("http://exslt.org/dynamic", "evaluate", "dyn");

const variablesNamedIn = runtimeFunction("variables-named-in($text as xs:string) as xs:string*", "variablesNamedIn", {
  neverFails: true,
});

/** Every variable in scope. A local one hides a global one. */
function variablesInScope({ module, locals, initializing }: Scope, span: Span): (readonly [QName, Expression])[] {
  const found = new Map<string, readonly [QName, Expression]>();
  for (const [key, global] of module.globals) {
    if (global.name === undefined || global === initializing) continue;
    found.set(key, [global.name, build({ kind: "Global", global }, span)]);
  }
  for (const name of locals.names()) {
    const local = locals.find(name);
    if (local !== undefined) found.set(expandedName(name), [name, reference(local.use(span), span)]);
  }
  return [...found.values()];
}

/** A map of just those that the text names, so that no other is computed. */
function variablesFor(text: Expression, scope: Scope): Expression {
  const { span } = text;
  const bySpelling = new Map(variablesInScope(scope, span).map((entry) => [entry[0].toString(), entry]));
  const cases = [...bySpelling].map(([spelling, [name, value]]) => ({
    constants: [spelling],
    result: call("map:entry", [literal(name, span), value], span),
  }));
  const entries = forEach(variablesNamedIn([text], span), (focus) =>
    build({ kind: "ConstantSwitch", operand: itemOf(focus, span), cases, otherwise: emptySequence(span) }, span),
  );
  return call("map:merge", [entries], span);
}

const bindEvaluate: SiteCall = ([argument], scope, span, { element, scope: { owner, hidden } }) =>
  sharing("expression", call("string", [call("head", [argument], span)], span), span, (text) => {
    const focused = scope.focus("item", span);
    const item = focused.kind === "Failure" ? hidden.item(span) : focused;
    const target = { text: text(), item, variables: variablesFor(text(), scope), isXPath1: true };
    return choice(call("normalize-space", [text()], span), evaluated(target, element, owner), emptySequence(span));
  });

/** `dyn:evaluate`. It needs the compiler, which a stylesheet that merely asks for it should not have to ship. */
export function dynamicFunctions(): XsltFunction[] {
  return sited("evaluate($expression as item()*) as item()*", bindEvaluate).map((each) => ({
    ...each,
    name: NAME,
    at: (site) => ({ ...each.at(site), name: NAME }),
  }));
}
