import fontoxpath from "fontoxpath";
import { parseXmlDocument } from "slimdom";
import { parseXml, XQueryError } from "xqc/runtime";
import { COMPILERS, describeError } from "../execution.js";

const namespaceResolver = (prefix) => (prefix === "svrl" ? "http://purl.oclc.org/dsdl/svrl" : null);

/** What is wrong with one schema's outcome, if anything is. Another engine reads the SVRL. */
function faultOf(schema, { expect, phase, baseUri, files, primaryUri, expectations }, { mode, tree }) {
  const resolve = (uri) => files.get(uri);
  let validator;
  try {
    validator = COMPILERS[mode](schema, { language: "schematron", phase, baseUri, resolve });
  } catch (error) {
    return expect === "error" && error instanceof XQueryError ? undefined : describeError(error);
  }
  const text = files.get(primaryUri);
  const document = tree === "dom" ? parseXmlDocument(text) : parseXml(text, { baseUri: primaryUri });
  const { valid } = validator.validate(document, { resolve });
  const got = valid ? "valid" : "invalid";
  if (got !== expect) return got;
  if (validator.test(document, { resolve }) !== valid) return `${got}, but test() says otherwise`;
  const svrl = validator.serialize(document, { resolve });
  const report = parseXmlDocument(svrl);
  const holds = (test) => fontoxpath.evaluateXPathToBoolean(test, report, null, null, { namespaceResolver });
  const findsFault = holds("//svrl:failed-assert | //svrl:successful-report");
  return findsFault !== valid && expectations.every(holds) ? undefined : svrl;
}

export function runCase(testCase, setting) {
  for (const schema of testCase.schemas) {
    let got;
    try {
      got = faultOf(schema, testCase, setting);
    } catch (error) {
      got = describeError(error);
    }
    if (got !== undefined) return { schema, expected: [testCase.expect, ...testCase.expectations].join(", "), got };
  }
  return undefined;
}
