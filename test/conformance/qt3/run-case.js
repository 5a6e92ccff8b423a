import { isDeepStrictEqual } from "node:util";
import { parseXml } from "xqc/runtime";
import { describeValue } from "../../support/describe-value.js";
import { describeAssertion, describeResult, holds } from "../assertions.js";
import { COMPILERS, describeError, once } from "../execution.js";
import { compileOptionsOf, contextDocumentOf, dynamicContextOf, queryOf } from "./environment.js";

const UNREPEATABLE = /generate-id|current-(date|time)|random-number/;

/** The default of this parameter is the implementation's choice, and the tests of the XML methods assume "no". */
function outputDefaults(source) {
  const declaresXml = /:method\s+["']\s*(xml|xhtml)\s*["']/.test(source);
  return declaresXml && !/omit-xml-declaration|parameter-document/.test(source) ? { "omit-xml-declaration": "no" } : {};
}

function execute(testCase, { language, mode, tree }) {
  const source = queryOf(testCase);
  const { input, options } = dynamicContextOf(testCase, tree);
  const query = once(() => COMPILERS[mode](source, compileOptionsOf(testCase, language)));
  return {
    compareWithWhole: () => compareWithWhole(query, input, options, contextDocumentOf(testCase)),
    namespaces: testCase.environment.namespaces,
    declaresOutput: /declare\s+option/.test(source),
    items: once(() => query().items(input, options)),
    serialize: once(() => query().serialize(input, { ...options, output: outputDefaults(source) })),
  };
}

/** How the values differ, projected or streamed, from those on the whole document, if it gives any. */
async function compareWithWhole(query, document, options, { bytes, baseUri }) {
  let expected;
  try {
    expected = query().all(document, options).map(describeValue);
  } catch {
    return undefined;
  }
  const projection = parseXml(bytes, { baseUri, projection: query().projection });
  const projected = query().all(projection, options).map(describeValue);
  if (!isDeepStrictEqual(projected, expected)) return `projected: ${projected.join(", ")}`;
  const streamed = [];
  for await (const value of query().stream(bytes, { ...options, parser: { baseUri } }))
    streamed.push(describeValue(value));
  return isDeepStrictEqual(streamed, expected) ? undefined : `streamed: ${streamed.join(", ")}`;
}

/** Runs a case in one language and mode, on one tree. Returns `undefined` for a pass. */
export async function runCase(testCase, run) {
  const failure = (describeActual) => {
    const expected = describeAssertion(testCase.assertion);
    return { query: queryOf(testCase), expected, got: describeActual(expected) };
  };
  try {
    const execution = execute(testCase, run);
    if (!holds(testCase.assertion, execution)) return failure((expected) => describeResult(execution, expected));
    if (run.tree !== "projected" || UNREPEATABLE.test(queryOf(testCase))) return undefined;
    const difference = await execution.compareWithWhole();
    return difference && failure(() => difference);
  } catch (error) {
    return failure(() => describeError(error));
  }
}
