import { interpret } from "xqc";
import { describeAssertion, describeResult, holds, PLAIN_XML } from "../assertions.js";
import { isMissing } from "../catalog-elements.js";
import { decode } from "../documents.js";
import { COMPILERS, describeError, once } from "../execution.js";
import { compileOptionsOf, dynamicContextOf, readStylesheet } from "./environment.js";
import { folder } from "./folder.js";

/** What makes a stylesheet's serialization more than its tree as XML. */
const SHAPES_OUTPUT = /:output\b|output-escaping|:result-document|<html|<HTML|name="html"/;

const withoutProlog = (xml) => xml.replace(/^(<\?xml\s[^>]*\?>\s*)?(<!DOCTYPE[^>[]*>\s*)?/, "");
const parseFragment = (xml, baseUri) => interpret("parse-xml-fragment(.)", { language: "xpath", baseUri }).items(xml);

/** A message or a secondary result, as something that assertions can be made of. */
function sideResult(items, text) {
  return { namespaces: {}, declaresOutput: true, items, serialize: () => text };
}

/** One run, with all that it gave beside its result. */
function transform(run, options) {
  const outcome = { documents: new Map(), messages: [], hasWarned: false };
  function write(uri, text) {
    const items = () => parseFragment(withoutProlog(text), uri);
    outcome.documents.set(uri, sideResult(items, text));
  }
  function message(text, { node, warning }) {
    if (warning) outcome.hasWarned = true;
    else outcome.messages.push(sideResult(() => [node], text));
  }
  outcome.result = once(() => run({ ...options, write, message }));
  return outcome;
}

function execute(testCase, { mode, tree }) {
  let shapesOutput = false;
  function read(uri) {
    const text = readStylesheet(uri);
    shapesOutput ||= SHAPES_OUTPUT.test(text);
    return text;
  }
  const stylesheet = once(() => {
    const options = compileOptionsOf(testCase);
    return COMPILERS[mode](read(options.baseUri), { ...options, resolve: read });
  });
  const { input, options } = dynamicContextOf(testCase, tree);
  const built = transform((given) => stylesheet().items(input, given), options);
  const serialized = transform((given) => stylesheet().serialize(input, given), options);

  function afterRun() {
    try {
      built.result();
    } catch (error) {
      if (built.messages.length === 0) throw error;
    }
    return built;
  }
  return {
    namespaces: {},
    isDocument: true,
    get declaresOutput() {
      return shapesOutput;
    },
    items: built.result,
    serialize: serialized.result,
    plainXml: () =>
      transform((given) => stylesheet().serialize(input, { ...given, output: PLAIN_XML }), options).result(),
    messages: () => afterRun().messages,
    warns: () => afterRun().hasWarned,
    resultDocument: (uri) => afterRun().documents.get(new URL(uri, options.baseOutputUri).href),
  };
}

/** The assertion with the text of its file in place. White space around expected markup is the catalog's layout. */
function withExpectedText({ file, operands, ...assertion }) {
  let text = file === undefined ? assertion.text : decode(folder.read(file), assertion.encoding);
  if (assertion.kind === "assert-xml") text = withoutProlog(text.replace(/^\s+(?=<)/, "")).replace(/>\s+$/, ">");
  return { ...assertion, text, operands: operands.map(withExpectedText) };
}

function describeActual(execution, expected) {
  const principal = describeResult(execution, expected);
  if (!expected.includes("assert-message(") || /^(error|RAW)/.test(principal)) return principal;
  return `${principal}; messages: ${execution.messages().map(({ serialize }) => serialize())}`;
}

/** Where two long texts have the same start, it is left off, so that a failure shows the difference. */
function fromDifference(expected, got) {
  const markup = expected.replace(/^xml /, "");
  let common = 0;
  while (common < markup.length && markup[common] === got[common]) common++;
  return common < 100
    ? { expected, got }
    : { expected: `…${markup.slice(common - 60)}`, got: `…${got.slice(common - 60)}` };
}

/** Whether the run asked for a document in a group of test sets that this copy of the suite lacks. */
function readsAbsentGroup(got) {
  const [, uri = ""] = /^error FODC0002: cannot read the document "([^"]*)"/.exec(got) ?? [];
  const [group] = (uri.startsWith(folder.url) && /^tests\/\w+\//.exec(uri.slice(folder.url.length))) || [];
  return group !== undefined && isMissing(folder.url + group);
}

/** Runs a case in one mode, on one tree. Returns `undefined` for a pass. */
export function runCase(testCase, run) {
  const assertion = withExpectedText(testCase.assertion);
  const expected = describeAssertion(assertion);
  const { file } = [...testCase.stylesheets, ...testCase.packages, ...testCase.sources][0];
  const failure = (got) =>
    readsAbsentGroup(got)
      ? { leftOut: "a missing file" }
      : { file: file.slice(folder.url.length), ...fromDifference(expected, got) };
  try {
    const execution = execute(testCase, run);
    return holds(assertion, execution) ? undefined : failure(describeActual(execution, expected));
  } catch (error) {
    return failure(describeError(error));
  }
}
