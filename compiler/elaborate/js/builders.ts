import type * as ES from "estree";

export type Js = ES.Expression;
export type Name = ES.Identifier;
export type Statement = ES.Statement;

export function identifier(name: string): Name {
  return { type: "Identifier", name };
}

export const UNDEFINED = identifier("undefined");

export function literal(value: string | number | bigint | boolean | null): Js {
  if (typeof value === "bigint") {
    return value < 0n ? negate(literal(-value)) : { type: "Literal", value, bigint: String(value) };
  }
  if (typeof value === "number") {
    if (value < 0 || Object.is(value, -0)) return negate(literal(-value));
    if (!Number.isFinite(value)) return identifier(String(value));
  }
  return { type: "Literal", value };
}

export const TRUE = literal(true);
export const FALSE = literal(false);

export function negate(argument: Js): Js {
  return { type: "UnaryExpression", operator: "-", prefix: true, argument };
}

/** For booleans only, since it drops a double negation. */
export function not(argument: Js): Js {
  if (argument.type === "Literal") return argument.value ? FALSE : TRUE;
  if (argument.type === "UnaryExpression" && argument.operator === "!") return argument.argument;
  if (argument.type === "BinaryExpression" && argument.operator === "===") return { ...argument, operator: "!==" };
  if (argument.type === "BinaryExpression" && argument.operator === "!==") return { ...argument, operator: "===" };
  return { type: "UnaryExpression", operator: "!", prefix: true, argument };
}

export function binary(left: Js, operator: ES.BinaryOperator, right: Js): Js {
  return { type: "BinaryExpression", operator, left, right };
}

/** For booleans only, since it drops an operand that decides nothing. */
export function logical(left: Js, operator: "&&" | "||", right: Js): Js {
  const neutral = operator === "&&";
  if (left.type === "Literal" && left.value === neutral) return right;
  if (right.type === "Literal" && right.value === neutral) return left;
  return { type: "LogicalExpression", operator, left, right };
}

export function member(object: Js, name: string): ES.MemberExpression {
  return { type: "MemberExpression", object, property: identifier(name), computed: false, optional: false };
}

export function call(callee: Js, args: readonly Js[]): Js {
  return { type: "CallExpression", callee, arguments: [...args], optional: false };
}

export function array(elements: readonly Js[]): Js {
  return { type: "ArrayExpression", elements: [...elements] };
}

export function object(fields: Readonly<Record<string, Js | undefined>>): Js {
  const properties: ES.Property[] = [];
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    // Written plainly, `__proto__` would set the prototype.
    const computed = name === "__proto__";
    const key = !computed && /^[A-Za-z]\w*$/.test(name) ? identifier(name) : literal(name);
    const shorthand = key.type === "Identifier" && value.type === "Identifier" && value.name === name;
    properties.push({ type: "Property", key, value, computed, shorthand, kind: "init", method: false });
  }
  return { type: "ObjectExpression", properties };
}

export function assignment(target: Name, value: Js): Js {
  return { type: "AssignmentExpression", operator: "=", left: target, right: value };
}

export function statement(expression: Js): ES.ExpressionStatement {
  return { type: "ExpressionStatement", expression };
}

export function declarator(id: Name, init: Js | undefined): ES.VariableDeclarator {
  return { type: "VariableDeclarator", id, init: init ?? null };
}

export function declaration(kind: "const" | "let", name: Name, init?: Js): ES.VariableDeclaration {
  return { type: "VariableDeclaration", kind, declarations: [declarator(name, init)] };
}

export function block(body: Statement[]): ES.BlockStatement {
  return { type: "BlockStatement", body };
}

export function ifStatement(test: Js, consequent: Statement[], alternate: Statement[] = []): ES.IfStatement {
  const [first] = alternate;
  const otherwise = alternate.length === 1 && first.type === "IfStatement" ? first : block(alternate);
  return {
    type: "IfStatement",
    test,
    consequent: block(consequent),
    alternate: alternate.length === 0 ? null : otherwise,
  };
}

export function returning(argument?: Js): Statement {
  return { type: "ReturnStatement", argument: argument ?? null };
}

export function arrow(params: readonly Name[], body: Statement[]): Js {
  const [first] = body;
  const result = body.length === 1 && first.type === "ReturnStatement" ? first.argument : undefined;
  return { type: "ArrowFunctionExpression", params: [...params], body: result ?? block(body), expression: !!result };
}

export function functionDeclaration(id: Name, params: readonly Name[], body: Statement[]): ES.FunctionDeclaration {
  return { type: "FunctionDeclaration", id, params: [...params], body: block(body) };
}

/** Whether evaluating it twice costs nothing. */
export function isTrivial(expression: Js): boolean {
  if (expression.type === "UnaryExpression") return expression.argument.type === "Literal";
  return expression.type === "Identifier" || expression.type === "Literal";
}
