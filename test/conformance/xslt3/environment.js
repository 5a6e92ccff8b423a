// Turns a case's environment into the options that any caller of xqc could pass.
import { interpret } from "xqc";
import { decode, loadDocument, parseDocument } from "../documents.js";
import { folder } from "./folder.js";

const INITIAL_TEMPLATE = "Q{http://www.w3.org/1999/XSL/Transform}initial-template";

// The catalog's schema allows a driver to replace this URI with one of the same meaning.
const CASE_BLIND = "http://www.w3.org/xslts/collation/caseblind";
const CASE_BLIND_EQUIVALENT = "http://www.w3.org/2013/collation/UCA?strength=secondary";

const absolute = (uri, base) => (URL.canParse(uri, base) ? new URL(uri, base).href : uri);
const resolveEntity = (systemId) => folder.read(systemId);
const isStatic = (parameter) => parameter.static === "yes";
const isTunnel = (parameter) => parameter.tunnel === "yes";

function evaluate({ select, namespaces }, { setUrl }, input) {
  const expression = interpret(select, { language: "xpath", optimize: false, baseUri: setUrl, namespaces });
  return expression.items(input, { resolve: folder.read, timezone: 0 });
}

function valuesOf(parameters, testCase) {
  return Object.fromEntries(
    parameters.toReversed().map((parameter) => [parameter.name, evaluate(parameter, testCase)]),
  );
}

export function readStylesheet(uri) {
  const bytes = folder.read(uri);
  return bytes && decode(bytes).replaceAll(CASE_BLIND, CASE_BLIND_EQUIVALENT);
}

/** The URI of the principal module. That of an embedded one has a fragment. */
export function principalUriOf({ stylesheets, packages, sources }) {
  const principal = [...packages, ...stylesheets].find(({ role }) => role !== "secondary");
  if (principal !== undefined) return principal.file;
  const { file } = sources.find(({ role }) => role === ".");
  const [, href] = /<\?xml-stylesheet[^>]*href="([^"]*)"/.exec(readStylesheet(file));
  return absolute(href, file);
}

function needsFlexibleStart({ initialTemplate, initialMode, initialFunction, output }) {
  const { select, parameters = [] } = initialTemplate ?? initialMode ?? {};
  return initialFunction !== undefined || select !== undefined || parameters.length > 0 || output.tree === "no";
}

/** Where the catalog and the package disagree on its name or its version, the package is right. */
function describePackage({ file, uri, "package-version": version }) {
  const [tag = ""] = /<[\w:]*package\s[^>]*>/.exec(readStylesheet(file)) ?? [];
  const attribute = (name) => new RegExp(`\\s${name}\\s*=\\s*"([^"]*)"`).exec(tag)?.[1];
  return { name: attribute("name") ?? uri, version: attribute("package-version") ?? version, uri: file };
}

/** The run option `output`, where the case says in what form it wants the result. */
function outputOptionOf({ output, initialFunction, assertion }) {
  if (output.tree === "no" || (initialFunction !== undefined && output.serialize !== "yes"))
    return { "build-tree": false };
  return assertion.kind === "assert" ? { "build-tree": true } : undefined;
}

export function compileOptionsOf(testCase) {
  const libraries = testCase.packages.filter(({ role }) => role === "secondary");
  return {
    language: "xslt",
    baseUri: principalUriOf(testCase),
    staticParameters: valuesOf(testCase.parameters.filter(isStatic), testCase),
    flexibleStart: needsFlexibleStart(testCase),
    packages: libraries.map(describePackage),
  };
}

function invocationOf(testCase) {
  const { initialTemplate, initialMode, initialFunction } = testCase;
  if (initialFunction !== undefined) {
    const values = initialFunction.parameters.map((parameter) => evaluate(parameter, testCase));
    return { initialFunction: { name: initialFunction.name, arguments: values } };
  }
  const { parameters = [] } = initialTemplate ?? initialMode ?? {};
  const start = {
    initialTemplate: initialTemplate && (initialTemplate.name ?? INITIAL_TEMPLATE),
    initialMode: initialMode?.name,
  };
  if (!needsFlexibleStart(testCase)) return start;
  const ordinary = parameters.filter((parameter) => !isTunnel(parameter));
  return {
    ...start,
    initialMatchSelection: initialMode?.select && evaluate(initialMode, testCase),
    templateParameters: valuesOf(ordinary, testCase),
    tunnelParameters: valuesOf(parameters.filter(isTunnel), testCase),
  };
}

function baseOutputUriOf({ output, setUrl, name }) {
  if (output.file?.endsWith("#absent")) return undefined;
  return output.file ?? absolute(`results/${name}.xml`, setUrl);
}

/** The global context item and the run options of a case, with its documents on the given tree. */
export function dynamicContextOf(testCase, tree) {
  const { setUrl, sources, resources, collections } = testCase;
  const uriOf = ({ uri, file }) => absolute(uri ?? file ?? setUrl, setUrl);

  function load(source) {
    if (source.file !== undefined) return loadDocument(source.file, uriOf(source), tree, resolveEntity);
    return source.content && parseDocument(source.content, uriOf(source), tree, resolveEntity);
  }

  function resolve(uri) {
    const isWanted = (reference) => (reference.uri ?? reference.file) !== undefined && uriOf(reference) === uri;
    const resource = resources.find(isWanted);
    if (resource !== undefined) return folder.read(resource.file);
    const source = [...sources, ...collections.flatMap((collection) => collection.sources)].find(isWanted);
    // The same file may be read as text, so only the context document is given as a tree.
    if (source?.role === "." || source?.content !== undefined)
      return source === contextSource ? contextDocument : load(source);
    return folder.read(source?.file ?? uri);
  }

  function collection(uri) {
    const isWanted = (candidate) => (uri === undefined ? candidate.uri === "" : uriOf(candidate) === uri);
    return collections.find(isWanted)?.sources.flatMap((source) => {
      const [, id] = source.file.split("#");
      return id === undefined ? load(source) : evaluate({ select: `id("${id}")` }, testCase, load(source));
    });
  }

  const contextSource = sources.find(({ role }) => role === ".");
  const contextDocument = contextSource && load(contextSource);
  const dynamicParameters = testCase.parameters.filter((parameter) => !isStatic(parameter));
  return {
    input: contextSource?.select ? evaluate(contextSource, testCase, contextDocument)[0] : contextDocument,
    options: {
      ...invocationOf(testCase),
      variables: valuesOf(dynamicParameters, testCase),
      baseOutputUri: baseOutputUriOf(testCase),
      output: outputOptionOf(testCase),
      resolve,
      resolveEntity,
      collection,
      // One case takes a day in 2026 to lie in the future.
      now: "2025-06-01T12:00:00Z",
      timezone: 0,
      trace() {},
    },
  };
}
