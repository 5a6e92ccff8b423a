import fc from "fast-check";
import { choices, GrammarWriter } from "../../support/grammar-writer.js";
import * as grammar from "./grammar.js";

/** Holes of these types are filled with words, not expressions. */
const WORDS = new Set(["axis", "test", "general", "value", "operator", "order", "quantifier"]);

function parenthesized(text, type) {
  return WORDS.has(type) ? text : `(${text})`;
}

function sometimesTraced(text, type, writer) {
  return !WORDS.has(type) && writer.below(4) === 0 ? `trace((${text}), "${writer.next}")` : parenthesized(text, type);
}

export const queries = choices.map((list) => queryOf(new GrammarWriter(list, grammar, parenthesized)));

/** With calls of `trace` around some operands, each under a label of its own. */
export const tracedQueries = choices.map((list) => queryOf(new GrammarWriter(list, grammar, sometimesTraced)));

export const updatingQueries = choices.map((list) =>
  queryOf(new GrammarWriter(list, grammar, parenthesized), "updates"),
);

const RESULT_TYPES = ["integers", "nodes", "boolean", "items", "strings", "integer", "double"];

function queryOf(writer, type = writer.pick(RESULT_TYPES)) {
  const declare = (query, [name, declaration]) => (query.includes(name) ? `${declaration}\n${query}` : query);
  return Object.entries(grammar.DECLARATIONS).reduce(declare, writer.expression(type, { ".": "node" }, 0));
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
