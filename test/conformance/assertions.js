// The assertions of the W3C suites' catalog-schema.xsd. An `execution` is what a suite's run-case.js makes of a case.
import { interpret } from "xqc";
import { XQueryError } from "xqc/runtime";
import { canonicalXml } from "./canonical-xml.js";
import { textOrFile } from "./catalog-elements.js";
import { describeError } from "./execution.js";

const ERROR_NAMESPACE = "http://www.w3.org/2005/xqt-errors";
export const PLAIN_XML = { method: "xml", indent: "no", "omit-xml-declaration": "yes" };
const VARIABLES = { result: "item()*", expected: "item()*", flags: "item()*" };

const compiledChecks = new Map();
const MOST_COMPILED_CHECKS = 2000;

/** Most checks recur, from case to case and from mode to mode, so they are compiled once. */
function compileCheck(expression, namespaces = {}) {
  const key = JSON.stringify(namespaces) + expression;
  if (!compiledChecks.has(key)) {
    if (compiledChecks.size >= MOST_COMPILED_CHECKS) compiledChecks.clear();
    const options = { language: "xpath", optimize: false, namespaces, variables: VARIABLES };
    // A carriage return in a string literal would be read as a line end, and only XQuery has a way to escape it.
    const escaped = expression.replaceAll("\r", "&#xD;");
    compiledChecks.set(key, interpret(escaped, escaped === expression ? options : { ...options, language: "xquery" }));
  }
  return compiledChecks.get(key);
}

function evaluate(expression, method, variables, namespaces, input, resolve) {
  const options = { variables: { result: [], expected: [], flags: "", ...variables }, timezone: 0, output: PLAIN_XML };
  return compileCheck(expression, namespaces)[method](input, { ...options, resolve });
}

function satisfies(expression, execution, namespaces = execution.namespaces) {
  const result = execution.items();
  // Some assertions start a path at the result, as the context item.
  const input = result.length === 1 ? result[0] : undefined;
  return evaluate(expression, "test", { result }, namespaces, input, execution.resolve);
}

function comparesTo(comparison, expectedExpression, execution) {
  const result = execution.items();
  const expected = evaluate(expectedExpression, "items", {}, execution.namespaces);
  return evaluate(comparison, "test", { result, expected });
}

// The assertion follows the rules of `eq`, which atomizes a node.
const IS_EQUAL = `($result instance of xs:anyAtomicType or $result instance of node()) and (
  deep-equal(data($result), $expected) or (data($result) instance of xs:untypedAtomic and $result = $expected))`;

const IS_PERMUTATION = `count($result) eq count($expected) and (
  every $item in $expected satisfies count($result[deep-equal(., $item)]) eq count($expected[deep-equal(., $item)]))`;

const normalizeSpace = (text) => text.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");

function hasStringValue(assertion, execution) {
  const actual = evaluate("$result ! string(.)", "all", { result: execution.items() }).join(" ");
  if (!["true", "1"].includes(assertion["normalize-space"])) return actual === assertion.text;
  return normalizeSpace(actual) === normalizeSpace(assertion.text);
}

function expectedXml({ text, file }) {
  const xml = textOrFile(text, file).replace(/^<\?xml\s[^>]*\?>\s*/, "");
  // A line break and any indentation after the last tag are the catalog's layout.
  return file === undefined ? xml.replace(/>\n *$/, ">") : xml.trimEnd();
}

const builtXml = (execution) => evaluate("$result", "serialize", { result: execution.items() });
const writtenXml = (execution) => (execution.plainXml ?? execution.serialize)();

function hasXml(assertion, execution) {
  const expected = expectedXml(assertion);
  const keepsPrefixes = !["true", "1"].includes(assertion["ignore-prefixes"]);
  // The canonical form of a document has no white space around its element.
  const isDocument = execution.isDocument && expected.startsWith("<") && expected.endsWith(">");
  const canonical = (xml) => canonicalXml(isDocument ? xml.trim() : xml, keepsPrefixes);
  const isExpected = (actual) => actual === expected || canonical(actual) === canonical(expected);
  // Constructors build trees for `items` and write text for `serialize`, so both must be right.
  return isExpected(builtXml(execution)) && (execution.declaresOutput || isExpected(writtenXml(execution)));
}

function serializationMatches({ text, file, flags = "" }, execution) {
  const variables = { result: execution.serialize(), expected: textOrFile(text, file), flags };
  return evaluate("matches($result, $expected, $flags)", "test", variables);
}

/** A serializer is free in its XML declaration, and in the white space that it puts around markup at the top level. */
function withoutLayout(text) {
  return text
    .replaceAll("\r\n", "\n")
    .replace(/^<\?xml\s[^>]*\?>/, "")
    .replace(/(<!DOCTYPE[^>]*>)\s*/, (_, doctype) => doctype.replace(/\s+/g, " "))
    .trim();
}

function hasSerialization({ text, method }, execution) {
  const [actual, expected] = [execution.serialize(), text].map(withoutLayout);
  if (actual === expected) return true;
  if (method !== undefined && method !== "xml") return false;
  return canonicalXml(actual, true) === canonicalXml(expected, true);
}

function hasResultDocument({ uri, operands }, execution) {
  const document = execution.resultDocument(uri);
  return document !== undefined && holds(operands[0], document);
}

function raises(code, action) {
  try {
    action();
    return false;
  } catch (error) {
    if (!(error instanceof XQueryError)) throw error;
    const name = `Q{${error.namespace}}${error.code}`;
    return code === "*" || code === name || `Q{${ERROR_NAMESPACE}}${code}` === name;
  }
}

function holdsOrRaises(assertion, execution) {
  try {
    return holds(assertion, execution);
  } catch (error) {
    if (error instanceof XQueryError) return false;
    throw error;
  }
}

const CHECKS = {
  "all-of": ({ operands }, execution) => operands.every((operand) => holds(operand, execution)),
  "any-of": ({ operands }, execution) => operands.some((operand) => holdsOrRaises(operand, execution)),
  not: ({ operands }, execution) => !holds(operands[0], execution),
  assert: ({ text, namespaces }, execution) => satisfies(text, execution, namespaces),
  "assert-count": ({ text }, execution) => execution.items().length === Number(text),
  "assert-deep-eq": ({ text }, execution) => comparesTo("deep-equal($result, $expected)", text, execution),
  "assert-empty": (_, execution) => execution.items().length === 0,
  "assert-eq": ({ text }, execution) => comparesTo(IS_EQUAL, text, execution),
  "assert-false": (_, execution) => satisfies("$result instance of xs:boolean and not($result)", execution),
  "assert-message": ({ operands }, execution) => execution.messages().some((message) => holds(operands[0], message)),
  "assert-permutation": ({ text }, execution) => comparesTo(IS_PERMUTATION, text, execution),
  "assert-result-document": hasResultDocument,
  "assert-serialization": hasSerialization,
  "assert-serialization-error": ({ code }, execution) => raises(code, execution.serialize),
  "assert-string-value": hasStringValue,
  "assert-true": (_, execution) => satisfies("$result instance of xs:boolean and $result", execution),
  "assert-type": ({ text }, execution) => satisfies(`$result instance of ${text}`, execution),
  "assert-warning": (_, execution) => execution.warns(),
  "assert-xml": hasXml,
  "serialization-matches": serializationMatches,
  // A serialization error, SE…, needs the result to be serialized.
  error: ({ code }, execution) => raises(code, code.startsWith("SE") ? execution.serialize : execution.items),
};

/** Whether the assertion is true. Throws what the query throws, unless the assertion expects an error. */
export function holds(assertion, execution) {
  return CHECKS[assertion.kind](assertion, execution);
}

export function describeAssertion({ kind, operands, code, file, text, uri }) {
  if (operands.length > 0) return `${kind}(${uri ? `${uri}: ` : ""}${operands.map(describeAssertion).join(" | ")})`;
  return `${kind.replace("assert-", "")} ${code ?? file ?? text}`.trim();
}

function describeItems(items) {
  const options = { variables: { result: items.slice(0, 50), expected: [], flags: "" } };
  const output = { method: "adaptive", "item-separator": ", " };
  return items.length === 0 ? "()" : compileCheck("$result").serialize(undefined, { ...options, output });
}

/** The result as XML: as it was built, and as it was written if that differs. */
function describeXml(execution) {
  const built = builtXml(execution);
  const written = execution.declaresOutput ? built : writtenXml(execution);
  return built === written ? built : `${built} but written as ${written}`;
}

export function describeResult(execution, expected) {
  try {
    if (/^(\S+\()*serialization/.test(expected)) return execution.serialize();
    if (/^(\S+\()*xml/.test(expected)) return describeXml(execution);
    return describeItems(execution.items());
  } catch (error) {
    return describeError(error);
  }
}
