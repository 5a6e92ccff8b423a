import { bindCatchClause } from "../../analyze/bind/control.js";
import { build, choice } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { CatchClause } from "../../expression/shapes/control.js";
import { forEach } from "../core/forms.js";
import { type InstructionScope, withNewFocus } from "../core/scope.js";
import { requiredExpression, settingsOf } from "../core/xpath.js";
import { childrenExcept, childrenNamed, type XslElement } from "../read/element.js";
import { nameTestsIn } from "../read/name-tests.js";
import { outsideTry } from "./iterate.js";
import { bindChildren, bindSequence, selectOrContent } from "./sequence-constructor.js";
import { sorted } from "./sorting.js";

export function bindIf(element: XslElement, scope: InstructionScope): Expression {
  const condition = requiredExpression(element, "test", { ...scope, iteration: undefined });
  return choice(condition, bindChildren(element, scope), bindSequence([], element, scope));
}

export function bindChoose(element: XslElement, scope: InstructionScope): Expression {
  const branches = childrenNamed(element, "when").map((when) => ({
    condition: requiredExpression(when, "test", scope),
    result: bindChildren(when, scope),
  }));
  const [last] = childrenNamed(element, "otherwise");
  const otherwise = bindSequence(last?.children ?? [], last ?? element, scope);
  return build({ kind: "Conditional", branches, otherwise }, element.span);
}

export function bindForEach(element: XslElement, scope: InstructionScope): Expression {
  const items = sorted(requiredExpression(element, "select", scope), element, scope);
  return forEach(items, (focus) => bindChildren(element, withNewFocus(scope, focus), "sort"), element.span);
}

export function bindTry(element: XslElement, outer: InstructionScope): Expression {
  return outsideTry(element, outer, (scope) => {
    const body = selectOrContent(element, scope, "XTSE3140", childrenExcept(element, "catch"));
    const catches = childrenNamed(element, "catch").map((clause) => bindCatch(clause, scope));
    return build({ kind: "TryCatch", body, catches }, element.span);
  });
}

function bindCatch(element: XslElement, scope: InstructionScope): CatchClause {
  const { namespaces } = settingsOf(element, scope.owner);
  const tests = element.attributes.has("errors")
    ? nameTestsIn(element, "errors").map((test) => namespaces.resolveTest(test, false))
    : [{}];
  return bindCatchClause(tests, scope.locals, () => selectOrContent(element, scope, "XTSE3150"));
}
