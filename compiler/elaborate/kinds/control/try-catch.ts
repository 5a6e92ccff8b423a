import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import type { CatchClause } from "../../../expression/shapes/control.js";
import { type Code, LOCATE } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { bind, fromSequence, packed, unpacked } from "../../core/evaluate.js";
import { ERROR } from "../../core/runtime-objects.js";
import { binary, FALSE, type Js, literal, logical, TRUE, UNDEFINED } from "../../js/builders.js";
import { jsStatement } from "../../js/template.js";

function catches({ tests, sparesLimits }: CatchClause, error: Js): Js {
  const has = (field: "namespace" | "code", part: string | undefined): Js =>
    part === undefined ? TRUE : binary(ERROR.get(error, field), "===", literal(part));
  const isNamed = tests
    .map(({ namespace, local }) => logical(has("code", local), "&&", has("namespace", namespace)))
    .reduce((any, test) => logical(any, "||", test), FALSE);
  return sparesLimits ? logical(isNamed, "&&", binary(ERROR.get(error, "code"), "!==", literal("XPDY0130"))) : isNamed;
}

/** The result is stored first: the consumer's own errors are not caught, and a failed body gives no items. */
export function pushTryCatch(code: Code, expression: ExpressionOf<"TryCatch">, consumer: Consumer): void {
  const result = code.variable(consumer.name ?? "result");
  const evaluate = (part: Expression): void => code.assign(result, packed(code, part, expression.type));
  const outer = code.constant("outerTry", code.call("enterTry"));
  const body = code.nested(() => {
    evaluate(expression.body);
    code.run(code.call("leaveTry", outer));
  });
  const thrown = code.name("thrown");
  // An error that goes on gets its place later.
  const isRead = expression.catches.some(({ variables }) => variables.length > 0);
  const handlers = code.nested(() => {
    code.run(code.call("leaveTry", outer));
    const error = code.constant("error", code.call("caughtError", thrown, isRead ? LOCATE : UNDEFINED));
    code.escapable("handled", (exit) => {
      for (const clause of expression.catches) {
        code.when(catches(clause, error), () => {
          for (const { field, variable } of clause.variables) {
            bind(code, variable, fromSequence(code, code.call("errorField", error, literal(field)), variable.type));
          }
          evaluate(clause.handler);
          exit();
        });
      }
      code.emit({ type: "ThrowStatement", argument: code.call("uncaughtError", error) });
    });
  });
  code.emit(jsStatement`try { ${body} } catch (${thrown}) { ${handlers} }`);
  offer(code, unpacked(result, expression.type), consumer);
}
