// Reads the suite's catalog and test sets into plain data. slimdom does the parsing, so that the parser under test
// has no say in what is expected of it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseXmlDocument } from "slimdom";
import { suiteFolder } from "./suite-folder.js";

const childrenNamed = (element, name) => element.children.filter((child) => child.localName === name);
const attributesOf = (element) => Object.fromEntries(element.attributes.map(({ name, value }) => [name, value]));
const readRoot = (url) => parseXmlDocument(readFileSync(new URL(url), "utf8")).documentElement;

/** An element's attributes, with `file` made an absolute URL. */
function readReference(element, base) {
  const attributes = attributesOf(element);
  return attributes.file === undefined ? attributes : { ...attributes, file: new URL(attributes.file, base).href };
}

const readReferences = (parent, name, base) => childrenNamed(parent, name).map((child) => readReference(child, base));

function readDecimalFormat(element) {
  const attributes = element.attributes.filter(({ name, prefix }) => name !== "name" && prefix !== "xmlns");
  const properties = Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
  const name = element.getAttribute("name");
  if (name === null) return ["", properties];
  const [prefix, local] = name.split(":");
  return [local === undefined ? `Q{}${name}` : `Q{${element.lookupNamespaceURI(prefix)}}${local}`, properties];
}

function readEnvironment(element, base) {
  const read = (name) => readReferences(element, name, base);
  return {
    sources: read("source"),
    resources: read("resource"),
    schemas: read("schema"),
    params: read("param"),
    collations: read("collation"),
    contextItem: read("context-item")[0]?.select,
    staticBaseUri: read("static-base-uri")[0]?.uri,
    namespaces: Object.fromEntries(read("namespace").map(({ prefix, uri }) => [prefix, uri])),
    decimalFormats: Object.fromEntries(childrenNamed(element, "decimal-format").map(readDecimalFormat)),
    collections: childrenNamed(element, "collection").map((collection) => ({
      uri: collection.getAttribute("uri") ?? "",
      sources: readReferences(collection, "source", base),
      queries: childrenNamed(collection, "query").map((query) => query.textContent),
    })),
  };
}

function readNamedEnvironments(root, base) {
  const elements = childrenNamed(root, "environment");
  return new Map(elements.map((element) => [element.getAttribute("name"), readEnvironment(element, base)]));
}

function readAssertion(element, base) {
  const operands = element.children.map((child) => readAssertion(child, base));
  return { ...readReference(element, base), kind: element.localName, text: element.textContent, operands };
}

function readCase(element, set) {
  const [test] = childrenNamed(element, "test");
  const [environment] = childrenNamed(element, "environment");
  const reference = environment === undefined ? "empty" : environment.getAttribute("ref");
  return {
    name: element.getAttribute("name"),
    setUrl: set.url,
    query: test.textContent,
    queryFile: readReference(test, set.url).file,
    dependencies: [...set.dependencies, ...readReferences(element, "dependency", set.url)],
    environment: reference === null ? readEnvironment(environment, set.url) : set.environments.get(reference),
    modules: readReferences(element, "module", set.url),
    assertion: readAssertion(childrenNamed(element, "result")[0].firstElementChild, set.url),
  };
}

/** The test sets' names and files, and the environments that they share. */
export function readCatalog() {
  const url = pathToFileURL(join(suiteFolder, "catalog.xml")).href;
  const root = readRoot(url);
  return { sets: readReferences(root, "test-set", url), environments: readNamedEnvironments(root, url) };
}

export function readCases(url, sharedEnvironments) {
  const root = readRoot(url);
  const set = {
    url,
    dependencies: readReferences(root, "dependency", url),
    environments: new Map([...sharedEnvironments, ...readNamedEnvironments(root, url)]),
  };
  return childrenNamed(root, "test-case").map((element) => readCase(element, set));
}

/** The names of a set's cases, without the cost of parsing it. */
export function scanCaseNames(url) {
  const text = readFileSync(new URL(url), "latin1");
  return Array.from(text.matchAll(/<test-case\s[^>]*?name\s*=\s*["']([^"']*)/g), (match) => match[1]);
}

/** The text of a query or an expected result, which the catalog gives in place or in a file. */
export function textOrFile(text, file) {
  return file === undefined ? text : readFileSync(new URL(file), "utf8").replace(/^\uFEFF/, "");
}
