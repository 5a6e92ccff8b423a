// Turns a case's environment into the options that any caller of xqc could pass.
import { readFileSync } from "node:fs";
import { interpret } from "xqc";
import { textOrFile } from "../catalog-elements.js";
import { loadDocument } from "../documents.js";
import { folder } from "./folder.js";

const ENVIRONMENT_VARIABLES = { QTTEST: "42", QTTEST2: "other", QTTESTEMPTY: "" };

// The catalog's schema allows a driver to replace this URI with one of the same meaning.
const CASE_BLIND = "http://www.w3.org/2010/09/qt-fots-catalog/collation/caseblind";
const CASE_BLIND_EQUIVALENT = "http://www.w3.org/2013/collation/UCA?strength=secondary";

export function queryOf(testCase) {
  return textOrFile(testCase.query, testCase.queryFile).replaceAll(CASE_BLIND, CASE_BLIND_EQUIVALENT);
}

function baseUriOf({ environment, queryFile, setUrl }) {
  if (environment.staticBaseUri === "#UNDEFINED") return undefined;
  return environment.staticBaseUri ?? queryFile ?? setUrl;
}

const absolute = (uri, base) => (URL.canParse(uri, base) ? new URL(uri, base).href : uri);
const variableSources = (environment) => environment.sources.filter(({ role }) => role?.startsWith("$"));

function findModules(modules, namespaceUri, hints, baseUri) {
  const candidates = modules.filter(({ uri }) => uri.trim() === namespaceUri);
  const locations = hints.map((hint) => absolute(hint, baseUri));
  const hinted = candidates.filter(({ location }) => locations.includes(location));
  return (hinted.length > 0 ? hinted : candidates).map(({ location, file }) => ({
    uri: location ?? file,
    source: textOrFile(undefined, file),
  }));
}

export function compileOptionsOf(testCase, language) {
  const { environment, dependencies, modules } = testCase;
  const undeclaredParams = environment.params.filter(({ declared }) => declared !== "true");
  const isCompatible = dependencies.some(({ value }) => value === "xpath-1.0-compatibility");
  return {
    language: isCompatible ? "xpath-1.0" : language,
    baseUri: baseUriOf(testCase),
    namespaces: environment.namespaces,
    variables: Object.fromEntries([
      ...undeclaredParams.map(({ name, as }) => [name, as ?? "item()*"]),
      ...variableSources(environment).map(({ role }) => [role.slice(1), "item()*"]),
    ]),
    decimalFormats: environment.decimalFormats,
    defaultCollation: environment.collations.find((collation) => collation.default === "true")?.uri,
    resolveModule: (namespaceUri, hints, baseUri) => findModules(modules, namespaceUri, hints, baseUri),
  };
}

function readResource({ file, encoding }) {
  if (!file.startsWith("file:")) return undefined;
  const bytes = readFileSync(new URL(file));
  // A resolver that knows the encoding from outside, as from an HTTP header, decodes the text itself.
  return encoding?.toLowerCase() === "iso-8859-1" ? bytes.toString("latin1") : bytes;
}

export function contextSourceOf({ environment }) {
  return environment.contextItem === undefined ? environment.sources.find(({ role }) => role === ".") : undefined;
}

/** The context document, not yet parsed. */
export function contextDocumentOf(testCase) {
  const { uri, file } = contextSourceOf(testCase);
  return { bytes: readFileSync(new URL(file)), baseUri: absolute(uri ?? file, baseUriOf(testCase)) };
}

/** The context item and the run options of a case, with its documents on the given tree. */
export function dynamicContextOf(testCase, tree) {
  const { environment } = testCase;
  const baseUri = baseUriOf(testCase);
  const uriOf = ({ uri, file }) => absolute(uri ?? file, baseUri);
  const load = (source) => loadDocument(source.file, uriOf(source), tree);
  const evaluate = (query) =>
    interpret(query, { baseUri, namespaces: environment.namespaces }).items(undefined, { resolve });

  function resolve(uri) {
    const isWanted = (reference) => uriOf(reference) === absolute(uri, baseUri);
    const resource = environment.resources.find(isWanted);
    if (resource !== undefined) return readResource(resource);
    const members = environment.collections.flatMap(({ sources }) => sources);
    const source = [...environment.sources, ...members].find(isWanted);
    return source === undefined ? folder.read(uri) : load(source);
  }

  function collection(uri) {
    const isWanted = (candidate) => (uri === undefined ? candidate.uri === "" : uriOf(candidate) === uri);
    const found = environment.collections.find(isWanted);
    return found && [...found.sources.map(load), ...found.queries.flatMap(evaluate)];
  }

  function contextItem() {
    if (environment.contextItem !== undefined) return evaluate(environment.contextItem)[0];
    const source = contextSourceOf(testCase);
    return source && load(source);
  }

  const variables = Object.fromEntries([
    ...environment.params.filter(({ select }) => select).map(({ name, select }) => [name, evaluate(select)]),
    ...variableSources(environment).map((source) => [source.role.slice(1), load(source)]),
  ]);
  const options = { variables, resolve, collection, environment: ENVIRONMENT_VARIABLES, timezone: 0, trace() {} };
  return { input: contextItem(), options };
}
