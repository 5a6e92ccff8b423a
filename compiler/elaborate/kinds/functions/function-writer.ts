import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import type { UserFunction } from "../../../expression/module.js";
import { tailsOf } from "../../../expression/tails.js";
import { children } from "../../../expression/traverse.js";
import { Code } from "../../core/code.js";
import { unpacked } from "../../core/evaluate.js";
import type { Unit } from "../../core/unit.js";
import type { Held } from "../../core/value.js";
import { functionDeclaration, type Js, type Name, type Statement } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";
import { branch } from "../control/conditionals.js";
import { bindLet, letsOf } from "../flwor/flwor.js";
import { argumentsOf, isPassedAsNode } from "./user-call.js";

/**
 * Emits the choices and `let`s that lead to each of an expression's tails, and `finish` for the tail. A large branch is
 * finished as a whole, unless one of its tails `jumps`.
 */
export function forEachTail(
  code: Code,
  expression: Expression,
  jumps: (tail: Expression) => boolean,
  finish: (tail: Expression) => void,
): void {
  code.span = expression.span;
  const lets = expression.kind === "Flwor" ? letsOf(expression) : undefined;
  if (code.unit.repeats.isLargeBranch(expression) && !tailsOf(expression).some(jumps)) {
    finish(expression);
  } else if (expression.kind === "Conditional" || expression.kind === "ConstantSwitch") {
    branch(code, expression, (result) => forEachTail(code, result, jumps, finish));
  } else if (expression.kind === "Flwor" && lets !== undefined) {
    for (const clause of lets) bindLet(code, clause);
    forEachTail(code, expression.result, jumps, finish);
  } else {
    finish(expression);
  }
}

function hasClosure(expression: Expression): boolean {
  return expression.kind === "InlineFunction" || children(expression).some(hasClosure);
}

/** One JavaScript function for a function of the query, in which a tail call to itself is a jump. */
export class FunctionWriter {
  readonly code: Code;
  readonly parameters: Name[] = [];
  private loops = false;

  constructor(
    unit: Unit,
    private readonly declared: UserFunction,
  ) {
    this.code = new Code(unit, declared.span);
  }

  bindParameters(): Held[] {
    const { code, declared } = this;
    // A closure must keep the values of its own turn of the loop.
    const isCaptured = declared.body !== undefined && hasClosure(declared.body);
    const parameter = (hint: string): Js => {
      const name = code.name(hint);
      this.parameters.push(name);
      return isCaptured ? code.constant(hint, name) : name;
    };
    return declared.parameters.map(({ variable }) => {
      const { name, type } = variable;
      const count = type.occurrence === "" ? "one" : "optional";
      const held: Held = isPassedAsNode(type)
        ? { count, value: { form: "node", tree: parameter(`${name}Tree`), code: parameter(name) } }
        : unpacked(parameter(name), type);
      code.bindHeld(variable, held);
      return held;
    });
  }

  isSelfCall(expression: Expression): boolean {
    return expression.kind === "UserCall" && expression.callee === this.declared;
  }

  repeat(selfCall: ExpressionOf<"UserCall">): void {
    const { code, parameters } = this;
    // Every new value is computed before any parameter changes.
    const updates = argumentsOf(code, selfCall).flatMap((value, index) => {
      const parameter = parameters[index];
      return value === parameter ? [] : [{ parameter, value: code.constant(`next-${parameter.name}`, value) }];
    });
    for (const { parameter, value } of updates) code.assign(parameter, value);
    code.emit({ type: "ContinueStatement", label: null });
    this.loops = true;
  }

  private loopAround(body: readonly Statement[]): Statement {
    if (!this.declared.mustEnd) return jsStatement`while (true) { ${body} }`;
    const turn = this.code.name("turn");
    return jsStatement`for (let ${turn} = 0; ; ${this.code.call("checkTailCalls", js`++${turn}`)}) { ${body} }`;
  }

  declaration(name: Name, leading: readonly Name[], fill: () => void): Statement {
    const { code } = this;
    const body = code.nested(fill);
    code.statements = this.loops ? [this.loopAround(body)] : body;
    code.span = this.declared.span;
    const result = functionDeclaration(name, [...leading, ...this.parameters], code.finish());
    code.unit.printer.origins.set(result, this.declared.span);
    return result;
  }
}
