import { yesOrNo } from "../../../runtime/xslt/messages.js";
import { orOnError } from "../../analyze/patterns/forms.js";
import { build, call, choice, emptySequence, literal, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { runtimeFunction, sequence } from "../core/forms.js";
import { placed, stringIn } from "../core/runtime-arguments.js";
import { type InstructionScope, inTemporaryOutput } from "../core/scope.js";
import { optionalExpression, optionalTemplate, requiredExpression, settingsOf } from "../core/xpath.js";
import { attributeText } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";
import { bindChildren } from "./sequence-constructor.js";

const sendMessage = runtimeFunction(
  "message($content as item()*, $terminate as xs:boolean, $code as xs:string, $default as xs:string) as empty-sequence()",
  "sendMessage",
  { needs: ["context", "namespaces"], hasOrderedEffect: true },
);
const isYes = runtimeFunction("yes-or-no($value as xs:string, $attribute as xs:string) as xs:boolean", "yesOrNo");

/** An error in the content does not stop the run: the message tells of it instead. */
function contentOf(element: XslElement, outer: InstructionScope): Expression {
  const { span } = element;
  const scope = inTemporaryOutput(outer);
  const body = sequence(
    [optionalExpression(element, "select", scope) ?? emptySequence(span), bindChildren(element, scope)],
    span,
  );
  const variable = newVariable("description");
  const variables = [{ field: "description", variable } as const];
  return build(
    {
      kind: "TryCatch",
      body,
      catches: [{ tests: [{}], sparesLimits: true, variables, handler: reference(variable, span) }],
    },
    span,
  );
}

function message(
  element: XslElement,
  content: Expression,
  terminate: Expression,
  defaultCode: string,
  scope: InstructionScope,
): Expression {
  const { span } = element;
  const code = optionalTemplate(element, "error-code", scope) ?? literal("", span);
  return sendMessage(
    [content, terminate, code, literal(defaultCode, span)],
    span,
    settingsOf(element, scope.owner).callSite,
  );
}

export function bindMessage(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const given = optionalTemplate(element, "terminate", scope) ?? literal("no", span);
  const word = stringIn(given);
  const terminate =
    word === undefined
      ? isYes([given, literal("terminate", span)], span)
      : literal(
          placed(span, () => yesOrNo(word, "terminate", "XTSE0020")),
          span,
        );
  return message(element, contentOf(element, scope), terminate, "XTMM9000", scope);
}

export function bindAssert(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const holds = orOnError(call("boolean", [requiredExpression(element, "test", scope)], span), literal(false, span));
  const isSilent = element.children.length === 0 && !element.attributes.has("select");
  const content = isSilent
    ? literal(`the assertion ${attributeText(element, "test")} does not hold`, span)
    : contentOf(element, scope);
  return choice(holds, emptySequence(span), message(element, content, literal(true, span), "XTMM9001", scope));
}
