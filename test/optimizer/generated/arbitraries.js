import fc from "fast-check";
import { DECLARATIONS, LEAVES, SUBTYPES, TEMPLATES } from "./grammar.js";

const MOST_DEPTH = 5;
/** Holes of these types are filled with words, not expressions. */
const WORDS = new Set(["axis", "test", "general", "value", "operator", "order", "quantifier"]);

/** Builds a query from a list of choices, so that shrinking the list shrinks the query. */
class QueryWriter {
  constructor(choices, isTraced) {
    this.isTraced = isTraced;
    this.choices = choices;
    this.next = 0;
    this.written = [];
  }

  below(count) {
    return (this.choices[this.next++] ?? 0) % count;
  }

  pick(options) {
    return options[this.below(options.length)];
  }

  /** `scope` maps each name in scope, `.` included, to its type. */
  expression(type, scope, depth) {
    const isLeaf =
      TEMPLATES[type] === undefined || this.below(MOST_DEPTH + 1) <= depth - 1 || this.next > this.choices.length;
    if (isLeaf) return this.leaf(type, scope);
    const repeats = this.written.filter((earlier) => earlier.type === type && isWithin(earlier.scope, scope));
    if (repeats.length > 0 && this.below(4) === 1) return this.pick(repeats).text;
    const text = this.pick(TEMPLATES[type]).replace(/‹([^›]+)›/g, (_, hole) => this.fill(hole, scope, depth + 1));
    this.written.push({ type, scope, text });
    return text;
  }

  fill(hole, scope, depth) {
    const [type, ...bindings] = hole.split(" ");
    const inner = { ...scope, ...Object.fromEntries(bindings.map((binding) => binding.split(":"))) };
    const text = this.expression(type, inner, depth);
    if (WORDS.has(type)) return text;
    return this.isTraced && this.below(4) === 0 ? `trace((${text}), "${this.next}")` : `(${text})`;
  }

  leaf(type, scope) {
    const fits = (name) => scope[name] === type || SUBTYPES[type]?.includes(scope[name]);
    const names = Object.keys(scope).filter(fits);
    if (names.length === 0 || this.below(4) === 0) return this.pick(LEAVES[type]);
    const name = this.pick(names);
    return name === "." ? name : `$${name}`;
  }
}

function isWithin(inner, outer) {
  return Object.keys(inner).every((name) => inner[name] === outer[name]);
}

const choices = fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 160, size: "max" });

export const queries = choices.map((list) => queryOf(new QueryWriter(list, false)));

/** With calls of `trace` around some operands, each under a label of its own. */
export const tracedQueries = choices.map((list) => queryOf(new QueryWriter(list, true)));

export const updatingQueries = choices.map((list) => queryOf(new QueryWriter(list, false), "updates"));

const RESULT_TYPES = ["integers", "nodes", "boolean", "items", "strings", "integer", "double"];

function queryOf(writer, type = writer.pick(RESULT_TYPES)) {
  const declare = (query, [name, declaration]) => (query.includes(name) ? `${declaration}\n${query}` : query);
  return Object.entries(DECLARATIONS).reduce(declare, writer.expression(type, { ".": "node" }, 0));
}

const attribute = (name, values) =>
  fc.option(fc.constantFrom(...values), { freq: 5 }).map((value) => (value === null ? "" : ` ${name}="${value}"`));

const key = attribute("k", ["a", "b", "1", "2", "", "\u{1F600}", "\uFFFD"]);
const number = attribute("n", ["1", "2", "3", "1.5", "-0", "NaN", " 2 ", "9007199254740993"]);

function elements(depth) {
  const text = fc.constantFrom("1", "a", "2", "<!--1-->");
  const content =
    depth === 0
      ? text
      : fc
          .array(fc.oneof(text, elements(depth - 1), elements(depth - 1)), { maxLength: 3 })
          .map((parts) => parts.join(""));
  return fc
    .tuple(fc.constantFrom("a", "b", "c"), key, number, content)
    .map(([name, keyText, numberText, inner]) => `<${name}${keyText}${numberText}>${inner}</${name}>`);
}

export const documents = fc
  .array(elements(2), { minLength: 1, maxLength: 4 })
  .map((parts) => `<r>${parts.join("")}</r>`);
