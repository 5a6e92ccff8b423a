// The Schematron conformance suite, by David Maus and contributors. A case is a file, and a set is a folder.
import { readdirSync } from "node:fs";
import { serializeToWellFormedString } from "slimdom";
import { childrenNamed, readRoot } from "../catalog-elements.js";
import { suiteFolder } from "../suite-folder.js";
import { runCase } from "./run-case.js";

const folder = suiteFolder({
  name: "schematron",
  variable: "XQC_SCHEMATRON",
  origin: "src/main/resources in https://github.com/Schematron/schematron-conformance",
  landmark: "tests/core",
});

const caseNames = ({ url }) =>
  readdirSync(new URL(url))
    .filter((name) => name.endsWith(".xml"))
    .map((name) => name.slice(0, -".xml".length));

const descendantsNamed = (root, ...names) =>
  names.reduce((parents, name) => parents.flatMap((parent) => childrenNamed(parent, name)), [root]);

/** Where a case has a schema for each query binding, the one that names its binding stands in for the general one. */
function schemasOf(root) {
  const schemas = descendantsNamed(root, "schemas", "schema");
  const specific = schemas.filter((schema) => schema.hasAttribute("queryBinding"));
  if (specific.length > 0) return specific.map(serializeToWellFormedString);
  const bindings = root.getAttribute("features")?.includes("xslt2") ? ["xslt2", "xslt3"] : ["xslt", "xslt2", "xslt3"];
  return bindings.map((binding) => {
    schemas[0].setAttribute("queryBinding", binding);
    return serializeToWellFormedString(schemas[0]);
  });
}

function readCase(name, url) {
  const root = readRoot(`${url}${name}.xml`);
  const documents = descendantsNamed(root, "documents")[0].children.map((element) => [
    new URL(element.getAttribute("filename"), url).href,
    serializeToWellFormedString(element.firstElementChild),
  ]);
  return {
    name,
    expect: root.getAttribute("expect"),
    phase: childrenNamed(root, "schemas")[0].getAttribute("phase") ?? undefined,
    baseUri: `${url}schema.sch`,
    schemas: schemasOf(root),
    primaryUri: documents[0][0],
    files: new Map(documents),
    expectations: descendantsNamed(root, "expectations", "expectation").map((each) => each.getAttribute("test")),
  };
}

export default {
  name: "schematron",
  folder,
  languages: ["schematron"],
  trees: ["native", "dom"],
  timeoutSeconds: 20,
  routineRuns: [["The Schematron conformance suite", ["--jobs", "1"]]],
  readCatalog: () => ({ sets: ["core", "svrl"].map((name) => ({ name, url: `${folder.url}tests/${name}/` })) }),
  caseNames,
  readCases: (set) => caseNames(set).map((name) => readCase(name, set.url)),
  runsOn: () => true,
  reasonToLeaveOut: () => undefined,
  runCase,
};
