import type { Js, Statement } from "./builders.js";
import { isNode, isStatement } from "./template.js";

/** What the names in a piece of code are. Any other is taken as it is written. */
export interface NameKinds {
  /** The place of a local variable or label among those of its function. */
  localNumber(name: object): number | undefined;
  isConstant(name: object): boolean;
}

/** Code without its constants. Two pieces with the same key differ only in those, and in what they call their locals. */
export interface Pattern {
  readonly key: string;
  readonly constants: readonly Js[];
}

function isConstant(node: unknown, names: NameKinds): node is Js {
  return isNode(node) && (node.type === "Literal" || names.isConstant(node));
}

/** The key of a property is no expression, unless it is computed. */
function isWrittenKey(node: Record<string, unknown>, field: string): boolean {
  return field === "key" && node.computed === false;
}

export function patternOf(statements: readonly Statement[], names: NameKinds): Pattern {
  const parts: unknown[] = [];
  const constants: Js[] = [];
  const visit = (node: unknown): void => {
    if (Array.isArray(node)) {
      parts.push(node.length);
      for (const element of node) visit(element);
    } else if (!isNode(node)) {
      parts.push(node);
    } else if (isConstant(node, names)) {
      parts.push("?");
      constants.push(node);
    } else if (node.type === "Identifier") {
      parts.push(`#${names.localNumber(node) ?? node.name}`);
    } else {
      for (const field in node) {
        if (isWrittenKey(node, field)) parts.push(JSON.stringify(node[field]));
        else visit(node[field]);
      }
    }
  };
  visit(statements);
  return { key: parts.join(), constants };
}

/** A copy in which each constant is replaced, in the order in which `patternOf` lists them. */
export function withConstants(statements: readonly Statement[], names: NameKinds, values: readonly Js[]): Statement[] {
  let count = 0;
  const copy = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(copy);
    if (!isNode(node)) return node;
    if (isConstant(node, names)) return values[count++];
    const result: Record<string, unknown> = {};
    for (const field in node) result[field] = isWrittenKey(node, field) ? node[field] : copy(node[field]);
    if (result.shorthand === true) result.shorthand = false;
    return result;
  };
  return statements.map(copy).filter(isStatement);
}
