import { expandedName } from "../../../runtime/atomic/qname.js";
import { build, literal, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { didYouMean } from "../../resolve/suggestions.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { Syntax, SyntaxOf } from "../../syntax/tree/expressions.js";
import type { Name } from "../../syntax/tree/types.js";
import { bindArguments, bindFunctionReference, bindInlineFunction, bindStaticCall } from "./calls.js";
import { bindChain, bindStep } from "./chains.js";
import { bindComputed, bindDirectElement, bindDirectLeaf } from "./constructors.js";
import { bindIf, bindQuantified, bindSwitch, bindTry, bindTypeswitch } from "./control.js";
import { bindFlwor } from "./flwor.js";
import { literalList, withListsOfConstants } from "./lists.js";
import { bindCast, bindComparison, bindTypeTest, concatenation, unionOf } from "./operators.js";
import type { Scope } from "./scope.js";
import { bindUpdate, withCompatibleUpdates } from "./updates.js";

export function bind(syntax: Syntax, scope: Scope): Expression {
  const { span } = syntax;
  switch (syntax.kind) {
    case "Literal":
      return literal(syntax.value, span);
    case "Sequence":
      return literalList(syntax) ?? sequenceOf(bindAll(syntax.operands, scope), span);
    case "Variable":
      return bindVariable(syntax.name, scope);
    case "ContextItem":
      return scope.focus("item", span);
    case "Root":
      return build({ kind: "Root", origin: scope.focus("item", span) }, span);
    case "Step":
      return bindStep(syntax, scope);
    case "Chain":
      return bindChain(syntax, scope);
    case "Call":
      return bindStaticCall(syntax.name, bindArguments(syntax.args, scope), scope, span);
    case "FunctionReference":
      return bindFunctionReference(syntax, scope);
    case "InlineFunction":
      return bindInlineFunction(syntax, scope);
    case "Map": {
      const entries = syntax.entries.map(({ key, value }) => ({ key: bind(key, scope), value: bind(value, scope) }));
      return build({ kind: "MapConstructor", entries }, span);
    }
    case "Array":
      return build(
        { kind: "ArrayConstructor", isCurly: syntax.isCurly, operands: bindAll(syntax.operands, scope) },
        span,
      );
    case "Or":
      return build(
        { kind: "Logical", operator: "or", operands: bindAll(withListsOfConstants(syntax.operands), scope) },
        span,
      );
    case "And":
      return build({ kind: "Logical", operator: "and", operands: bindAll(syntax.operands, scope) }, span);
    case "Concat":
      return concatenation(bindAll(syntax.operands, scope), 'an operand of "||"', span);
    case "Union":
      return unionOf(bindAll(syntax.operands, scope));
    case "Range":
      return build({ kind: "Range", from: bind(syntax.left, scope), to: bind(syntax.right, scope) }, span);
    case "Unary":
      return build({ kind: "Unary", operator: syntax.operator, operand: bind(syntax.operand, scope) }, span);
    case "ValueComparison":
    case "GeneralComparison":
    case "NodeComparison":
      return bindComparison(syntax, scope);
    case "InstanceOf":
    case "Treat":
      return bindTypeTest(syntax, scope);
    case "Cast":
    case "Castable":
      return bindCast(syntax, scope);
    case "If":
      return bindIf(syntax, scope);
    case "Switch":
      return bindSwitch(syntax, scope);
    case "Typeswitch":
      return bindTypeswitch(syntax, scope);
    case "Flwor":
      return bindFlwor(syntax, scope);
    case "Quantified":
      return bindQuantified(syntax, scope);
    case "Try":
      return withCompatibleUpdates(bindTry(syntax, scope), scope);
    case "DirectElement":
      return bindDirectElement(syntax, scope, false);
    case "DirectLeaf":
      return bindDirectLeaf(syntax);
    case "Computed":
      return bindComputed(syntax, scope);
    case "StringConstructor":
      return build({ kind: "JoinedText", parts: bindAll(syntax.parts, scope), whenEmpty: "string" }, span);
    case "Insert":
    case "Delete":
    case "Replace":
    case "ReplaceValue":
    case "Rename":
    case "InvokeUpdating":
    case "CopyModify":
    case "TransformWith":
      return bindUpdate(syntax, scope);
    case "Extension":
      return bindExtension(syntax, scope);
    case "Validate":
      throw staticError("XQST0075", "validate needs schema awareness, which is not supported", span);
  }
}

function bindAll(operands: readonly Syntax[], scope: Scope): Expression[] {
  return operands.map((operand) => bind(operand, scope));
}

/** A list of constants is one literal, which spares the later phases its length. */
function sequenceOf(operands: readonly Expression[], span: Span): Expression {
  if (!operands.every((operand) => operand.kind === "Literal")) return build({ kind: "Sequence", operands }, span);
  return build({ kind: "Literal", values: operands.flatMap(({ values }) => values) }, span);
}

function bindVariable(written: Name, scope: Scope): Expression {
  const { span } = written;
  const name = scope.settings.namespaces.resolve(written);
  const local = scope.locals.find(name);
  if (local !== undefined) return reference(local.use(span), span);
  const hosted = scope.host?.findVariable?.(name, span);
  if (hosted !== undefined) return hosted;
  const global = scope.module.globals.get(expandedName(name));
  if (global === undefined) {
    const names = [...scope.locals.names(), ...[...scope.module.globals.values()].flatMap((known) => known.name ?? [])];
    const hint = didYouMean(
      `$${name}`,
      names.map((known) => `$${known}`),
    );
    throw staticError("XPST0008", `the variable $${name} is not declared`, span, hint);
  }
  if (global === scope.initializing) throw staticError("XPST0008", `$${name} is not in scope in its own value`, span);
  return build({ kind: "Global", global }, span);
}

/** No pragma is recognized, so the fallback expression is the result. */
function bindExtension({ pragmas, operand, span }: SyntaxOf<"Extension">, scope: Scope): Expression {
  for (const pragma of pragmas) scope.settings.namespaces.resolve(pragma);
  if (operand === undefined)
    throw staticError("XQST0079", "an unknown pragma needs an expression to fall back on", span);
  return bind(operand, scope);
}
