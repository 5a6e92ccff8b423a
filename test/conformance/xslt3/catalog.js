// Reads the suite's catalog and test sets into plain data.
import { childrenNamed, readReference, readReferences, readRoot } from "../catalog-elements.js";

/** The prefixes in scope. The default namespace is the catalog's own, and does not apply to names in a case. */
function namespacesOf(element) {
  if (element === null) return {};
  const declarations = element.attributes.filter(({ prefix }) => prefix === "xmlns");
  const own = Object.fromEntries(declarations.map(({ localName, value }) => [localName, value]));
  return { ...namespacesOf(element.parentElement), ...own };
}

/** A name as `local` or `Q{uri}local`, or a token such as "#default". */
function nameOf(element, attribute = "name") {
  const name = element.getAttribute(attribute)?.trim();
  const [prefix, local] = name === undefined || name.startsWith("Q{") ? [] : name.split(":");
  return local === undefined ? name : `Q{${element.lookupNamespaceURI(prefix)}}${local}`;
}

function readParameters(parent, base) {
  return childrenNamed(parent, "param").map((element) => ({
    ...readReference(element, base),
    name: nameOf(element),
    namespaces: namespacesOf(element),
  }));
}

function readSources(parent, base) {
  return childrenNamed(parent, "source").map((element) => ({
    ...readReference(element, base),
    content: childrenNamed(element, "content")[0]?.textContent,
  }));
}

function readInvocation(test, kind, base) {
  const [element] = childrenNamed(test, kind);
  if (element === undefined) return undefined;
  const select = element.getAttribute("select") ?? undefined;
  return { name: nameOf(element), select, parameters: readParameters(element, base) };
}

function readDependencies(parent) {
  const elements = childrenNamed(parent, "dependencies").flatMap(({ children }) => children);
  return elements.map((element) => ({ ...readReference(element), type: element.localName }));
}

function readAssertion(element, base) {
  return {
    "normalize-space": "true",
    ...readReference(element, base),
    code: nameOf(element, "code"),
    kind: element.localName,
    text: element.textContent,
    namespaces: element.localName === "assert" ? namespacesOf(element) : undefined,
    operands: element.children.map((child) => readAssertion(child, base)),
  };
}

function readCase(element, set) {
  const { url } = set;
  const [test] = childrenNamed(element, "test");
  const environments = childrenNamed(element, "environment").map((environment) =>
    environment.hasAttribute("ref") ? set.environments.get(environment.getAttribute("ref")) : environment,
  );
  // What the test says comes before what its environment says.
  const gather = (read) => [test, ...environments].flatMap(read);
  const references = (name) => gather((parent) => readReferences(parent, name, url));
  const [output] = gather((parent) => childrenNamed(parent, "output"));
  return {
    name: element.getAttribute("name"),
    setUrl: url,
    dependencies: [...set.dependencies, ...readDependencies(element)],
    stylesheets: references("stylesheet"),
    packages: references("package"),
    resources: references("resource"),
    schemas: references("schema"),
    sources: gather((parent) => readSources(parent, url)),
    parameters: gather((parent) => readParameters(parent, url)),
    collections: gather((parent) => childrenNamed(parent, "collection")).map((collection) => ({
      uri: collection.getAttribute("uri") ?? "",
      sources: readSources(collection, url),
    })),
    output: output === undefined ? {} : readReference(output, url),
    initialTemplate: readInvocation(test, "initial-template", url),
    initialMode: readInvocation(test, "initial-mode", url),
    initialFunction: readInvocation(test, "initial-function", url),
    assertion: readAssertion(childrenNamed(element, "result")[0].firstElementChild, url),
  };
}

export const readCatalog = (url) => ({ sets: readReferences(readRoot(url), "test-set", url) });

export function readCases({ file: url }) {
  const root = readRoot(url);
  const environments = new Map(childrenNamed(root, "environment").map((child) => [child.getAttribute("name"), child]));
  const set = { url, environments, dependencies: readDependencies(root) };
  return childrenNamed(root, "test-case").map((element) => readCase(element, set));
}
