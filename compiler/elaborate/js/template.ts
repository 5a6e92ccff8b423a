import { parse } from "acorn";
import { type Js, literal, type Statement } from "./builders.js";

/** A list of statements fills a hole that stands alone as a statement. There are no string holes: text is a `literal`. */
type Hole = Js | number | readonly Statement[];

type Filler = (holes: readonly Hole[]) => unknown;

const HOLE = /^\$(\d+)$/;

const fillers = new WeakMap<TemplateStringsArray, Filler>();

export function isNode(value: unknown): value is { readonly type: string } & Record<string, unknown> {
  return typeof value === "object" && value !== null && "type" in value;
}

function holeIndex(node: unknown): number | undefined {
  const match = isNode(node) && node.type === "Identifier" ? HOLE.exec(String(node.name)) : null;
  return match === null ? undefined : Number(match[1]);
}

/** A function that copies a parsed template, with its holes filled. */
function fillerOf(node: unknown): Filler {
  if (Array.isArray(node)) {
    const elements = node.map(fillerOf);
    return (holes) => fillList(elements, holes);
  }
  if (!isNode(node)) return () => node;
  const index = holeIndex(node.type === "ExpressionStatement" ? node.expression : node);
  if (index !== undefined) {
    return (holes) => {
      const hole = holes[index];
      return typeof hole === "number" ? literal(hole) : hole;
    };
  }
  const blank: Record<string, unknown> = {};
  const fields: { readonly key: string; readonly filler: Filler }[] = [];
  for (const [key, value] of Object.entries(node)) {
    if (key === "start" || key === "end") continue;
    blank[key] = value;
    if (isNode(value) || Array.isArray(value)) fields.push({ key, filler: fillerOf(value) });
  }
  return (holes) => {
    const copy = { ...blank };
    for (const { key, filler } of fields) copy[key] = filler(holes);
    return copy;
  };
}

/** `flatMap`, which is several times slower. */
function fillList(elements: readonly Filler[], holes: readonly Hole[]): unknown[] {
  const list: unknown[] = [];
  for (const element of elements) {
    const filled = element(holes);
    if (Array.isArray(filled)) for (const each of filled) list.push(each);
    else list.push(filled);
  }
  return list;
}

function fill(strings: TemplateStringsArray, holes: readonly Hole[], isExpression: boolean): unknown {
  let filler = fillers.get(strings);
  if (filler === undefined) {
    const text = strings.reduce((joined, part, index) => `${joined}$${index - 1}${part}`);
    const options = { ecmaVersion: 2022, allowReturnOutsideFunction: true } as const;
    const [first] = parse(isExpression ? `(${text})` : text, options).body;
    filler = fillerOf(isExpression && first.type === "ExpressionStatement" ? first.expression : first);
    fillers.set(strings, filler);
  }
  return filler(holes);
}

export function isStatement(node: unknown): node is Statement {
  return isNode(node) && (node.type.endsWith("Statement") || node.type.endsWith("Declaration"));
}

function isExpression(node: unknown): node is Js {
  return isNode(node) && !isStatement(node);
}

/** An expression from a code template, which acorn parses once. */
export function js(strings: TemplateStringsArray, ...holes: Hole[]): Js {
  const node = fill(strings, holes, true);
  if (!isExpression(node)) throw new TypeError("the template is not an expression");
  return node;
}

/** One statement from a code template. */
export function jsStatement(strings: TemplateStringsArray, ...holes: Hole[]): Statement {
  const node = fill(strings, holes, false);
  if (!isStatement(node)) throw new TypeError("the template is not a statement");
  return node;
}
