// Reads the suite's catalog and test sets into plain data.
import { childrenNamed, readReference, readReferences, readRoot } from "../catalog-elements.js";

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
  const [environment = element.ownerDocument.createElement("environment")] = childrenNamed(element, "environment");
  const reference = environment.getAttribute("ref");
  return {
    name: element.getAttribute("name"),
    setUrl: set.url,
    query: test.textContent,
    steps: childrenNamed(element, "test").map(({ textContent }) => textContent),
    queryFile: readReference(test, set.url).file,
    dependencies: [...set.dependencies, ...readReferences(element, "dependency", set.url)],
    environment: reference === null ? readEnvironment(environment, set.url) : set.environments.get(reference),
    modules: readReferences(element, "module", set.url),
    assertion: readAssertion(childrenNamed(element, "result")[0].firstElementChild, set.url),
  };
}

/** The test sets' names and files, and the environments that they share. */
export function readCatalog(url) {
  const root = readRoot(url);
  return { sets: readReferences(root, "test-set", url), shared: readNamedEnvironments(root, url) };
}

export function readCases({ file: url }, sharedEnvironments) {
  const root = readRoot(url);
  const set = {
    url,
    dependencies: readReferences(root, "dependency", url),
    environments: new Map([...sharedEnvironments, ...readNamedEnvironments(root, url)]),
  };
  return childrenNamed(root, "test-case").map((element) => readCase(element, set));
}
