// An interpolation whose JavaScript type is plain to see is declared with that type, so that its bundle needs neither
// the conversions nor the comparisons of every other.
import type { CallExpression, Identifier, Node, Type } from "ts-morph";
import { loadTsMorph } from "../ts-morph.js";

type AtomicType = "xs:numeric" | "xs:string" | "xs:boolean";

const NUMERIC_OPERATORS = ["-", "*", "/", "%", "**", "|", "&", "^", "<<", ">>", ">>>"];
const BOOLEAN_OPERATORS = ["<", "<=", ">", ">=", "==", "===", "!=", "!==", "in", "instanceof"];
const CONVERSIONS = new Map<string, AtomicType>([
  ["Number", "xs:numeric"],
  ["BigInt", "xs:numeric"],
  ["parseInt", "xs:numeric"],
  ["parseFloat", "xs:numeric"],
  ["Math", "xs:numeric"],
  ["String", "xs:string"],
  ["Boolean", "xs:boolean"],
]);
/** Constants that refer to each other in a circle would never end. */
const MOST_STEPS = 20;

function common(types: readonly (AtomicType | undefined)[]): AtomicType | undefined {
  return types.every((type) => type === types[0]) ? types[0] : undefined;
}

function ofCall(call: CallExpression): AtomicType | undefined {
  const callee = call.getExpression();
  const isMath = loadTsMorph().Node.isPropertyAccessExpression(callee) && callee.getExpression().getText() === "Math";
  const name = isMath ? callee.getExpression() : callee;
  const isGlobal = (name.getSymbol()?.getDeclarations().length ?? 0) === 0;
  return isGlobal ? CONVERSIONS.get(name.getText()) : undefined;
}

function constantValueOf(name: Identifier): Node | undefined {
  const { SyntaxKind, VariableDeclarationKind } = loadTsMorph();
  const declaration = name.getSymbol()?.getValueDeclaration()?.asKind(SyntaxKind.VariableDeclaration);
  const isConstant = declaration?.getVariableStatement()?.getDeclarationKind() === VariableDeclarationKind.Const;
  return isConstant ? declaration?.getInitializer() : undefined;
}

function ofOperation(operator: string, operands: readonly (AtomicType | undefined)[]): AtomicType | undefined {
  if (NUMERIC_OPERATORS.includes(operator)) return "xs:numeric";
  if (BOOLEAN_OPERATORS.includes(operator)) return "xs:boolean";
  if (operator !== "+") return ["||", "&&", "??"].includes(operator) ? common(operands) : undefined;
  if (operands.includes("xs:string")) return "xs:string";
  return operands.includes(undefined) ? undefined : "xs:numeric";
}

/** What the expression's form alone guarantees. */
function bySyntax(node: Node | undefined, steps: number): AtomicType | undefined {
  if (node === undefined || steps > MOST_STEPS) return undefined;
  const { Node: is, SyntaxKind } = loadTsMorph();
  const of = (part: Node | undefined): AtomicType | undefined => bySyntax(part, steps + 1);
  if (is.isNumericLiteral(node) || is.isBigIntLiteral(node)) return "xs:numeric";
  if (is.isStringLiteral(node) || is.isNoSubstitutionTemplateLiteral(node)) return "xs:string";
  if (is.isTemplateExpression(node)) return "xs:string";
  if (is.isTrueLiteral(node) || is.isFalseLiteral(node)) return "xs:boolean";
  if (is.isPrefixUnaryExpression(node)) {
    return node.getOperatorToken() === SyntaxKind.ExclamationToken ? "xs:boolean" : "xs:numeric";
  }
  if (is.isBinaryExpression(node)) {
    return ofOperation(node.getOperatorToken().getText(), [of(node.getLeft()), of(node.getRight())]);
  }
  if (is.isConditionalExpression(node)) return common([of(node.getWhenTrue()), of(node.getWhenFalse())]);
  if (is.isParenthesizedExpression(node)) return of(node.getExpression());
  if (is.isCallExpression(node)) return ofCall(node);
  return is.isIdentifier(node) ? of(constantValueOf(node)) : undefined;
}

function ofCheckedType(type: Type): AtomicType | undefined {
  if (type.isUnion()) return common(type.getUnionTypes().map(ofCheckedType));
  if (type.isNumber() || type.isNumberLiteral() || type.isBigInt()) return "xs:numeric";
  if (type.isString() || type.isStringLiteral()) return "xs:string";
  return type.isBoolean() || type.isBooleanLiteral() ? "xs:boolean" : undefined;
}

/** The sequence type of an interpolation, where it is known. Nothing checks the types that are inferred in JavaScript. */
export function interpolationType(expression: Node): string | undefined {
  const certain = bySyntax(expression, 0);
  if (certain !== undefined || !/^\.[cm]?tsx?$/.test(expression.getSourceFile().getExtension())) return certain;
  const declared = ofCheckedType(expression.getType().getNonNullableType());
  return declared && `${declared}?`;
}
