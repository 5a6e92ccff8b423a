import { expandedName } from "../../../runtime/atomic/qname.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import type { StaticFunction } from "../../analyze/bind/functions.js";
import { Locals } from "../../analyze/bind/locals.js";
import { emptySequence, letClause } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { staticError } from "../../source/static-error.js";
import { withClauses } from "../core/forms.js";
import { type Package, perPackage, prevailing } from "../core/package.js";
import { Routine } from "../core/routine.js";
import { focusValues, type InstructionScope, scopeWith } from "../core/scope.js";
import { EXSLT_FUNCTIONS } from "../functions/exslt.js";
import type { XsltFunction } from "../functions/xslt-function.js";
import { bindChildren } from "../instructions/sequence-constructor.js";
import { declaredName, nameIn } from "../read/attributes.js";
import { childrenNamed, type XslElement } from "../read/element.js";
import { withOwnAttributes } from "../read/extensions.js";
import { variableValue } from "./variable-values.js";

// EXSLT's `func:function`. Unlike `xsl:function` it has its caller's focus, and any of its last arguments may be left out.

function routineOf(element: XslElement, arity: number, owner: Package): Routine {
  const { span } = element;
  const locals = new Locals();
  const declarations = childrenNamed(element, "param");
  const declare = (parameter: XslElement) => locals.declare(nameIn(parameter)).variable;
  const parameters = declarations
    .slice(0, arity)
    .map((parameter) => ({ variable: declare(parameter), declaredType: ANY_SEQUENCE }));
  const routine = new Routine(owner.stylesheet, { name: declaredName(element), span, parameters });
  owner.stylesheet.defer(() => {
    const scope = { ...scopeWith(owner, { ...routine.hidden, output: emptySequence }), locals };
    const defaults = declarations.slice(arity).map((parameter) => {
      const value = variableValue(parameter, scope);
      return letClause(declare(parameter), value);
    });
    routine.declared.body = withClauses(defaults, bindChildren(element, scope, "param"), span);
  });
  return routine;
}

function atArity(element: XslElement, arity: number, owner: Package): XsltFunction {
  const name = declaredName(element);
  let routine: Routine | undefined;
  const at = ({ hidden }: InstructionScope): StaticFunction => ({
    name,
    arity,
    signature: () => ({ parameters: new Array(arity).fill(ANY_SEQUENCE), result: ANY_SEQUENCE }),
    call(args, { focus }, span) {
      routine ??= routineOf(element, arity, owner);
      return routine.call(args, { ...hidden, ...focusValues(focus) }, span);
    },
  });
  return { name, at: ({ scope }) => at(scope) };
}

/** By `Q{uri}local`. */
export const exsltFunctionsOf = perPackage((owner): ReadonlyMap<string, readonly XsltFunction[]> => {
  const declarations = owner
    .declarationsOf(`Q{${EXSLT_FUNCTIONS}}function`)
    .map(({ element, level }) => ({ element: withOwnAttributes(element), level }));
  const winners = prevailing(declarations, (element) => expandedName(declaredName(element)), "XTSE0770");
  const entries = Array.from(winners, ([key, { element }]) => {
    if (declaredName(element).namespace === "")
      throw staticError("XTSE0740", "a function's name needs a namespace prefix", element.span);
    const most = childrenNamed(element, "param").length;
    return [key, Array.from({ length: most + 1 }, (_, arity) => atArity(element, arity, owner))] as const;
  });
  return new Map(entries);
});

export function bindExsltResult(element: XslElement, scope: InstructionScope): Expression {
  return variableValue(withOwnAttributes(element), scope);
}
