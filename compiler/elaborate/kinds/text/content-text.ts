import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { push, single } from "../../core/evaluate.js";
import { TEXT_OUTPUT } from "../../core/runtime-objects.js";
import { bare, item } from "../../core/value.js";
import { type Js, literal } from "../../js/builders.js";
import { writer } from "../nodes/constructors.js";

function textOfContent(code: Code, content: Expression, separator: Js, hint = "text"): Js {
  const out = code.constant("content", code.call("textOutput", separator));
  push(code, content, writer(code, out, content.span, false));
  return code.constant(hint, TEXT_OUTPUT.call(out, "finish"));
}

/** XQuery's rules for content need a real builder, to find repeated attributes. */
function isTemporaryTree(expression: Expression): boolean {
  return expression.kind === "DocumentConstructor" && expression.site.isXslt === true;
}

/** Where only the text of constructed nodes is wanted, gives it without building them, and says so. */
export function pushContentText(
  code: Code,
  expression: ExpressionOf<"Atomize" | "BuiltInCall">,
  consumer: Consumer,
): boolean {
  if (expression.kind === "Atomize") {
    if (!isTemporaryTree(expression.operand)) return false;
    consumer.accept({
      form: "untypedAtomic",
      code: textOfContent(code, expression.operand, literal(""), consumer.name),
    });
    return true;
  }
  const { callee, args } = expression;
  const [content, separator] = args;
  if (callee.id === "string" && isTemporaryTree(content)) {
    consumer.accept(item(textOfContent(code, content, literal(""), consumer.name)));
    return true;
  }
  if (!callee.joinsContent || !code.unit.calls.constructs(content)) return false;
  const between = bare(code, single(code, separator), separator.type, "string");
  consumer.accept(item(textOfContent(code, content, between, consumer.name)));
  return true;
}
