// Each case is a query in fixtures/, NAME.xq, with the module that a release built from it and what that module gave.
import { parseXml } from "xqc/runtime";
import { inlineQuery } from "xqc/runtime/v1";

export const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);

const XML = '<r><a b="1">x</a><a b="2.5">y</a></r>';

const OPTIONS = {
  now: "2020-02-03T04:05:06Z",
  timezone: 60,
  environment: { HOME: "/home" },
  functions: { host: (value) => `host ${value}` },
  resolve: (uri) => ({ "urn:xml": XML, "urn:json": "[1]" })[uri],
  collection: () => [parseXml(XML)],
  trace: () => {},
};

const serializing = (module) => module.serialize(parseXml(XML), OPTIONS);

async function everyExport(module) {
  const results = ["all", "first", "test", "items"].map((name) => module[name](parseXml(XML)));
  results.push(module.serialize(parseXml(XML, { projection: module.projection })));
  results.push(inlineQuery(() => ({ ...module }), {}).first(parseXml(XML)));
  for await (const item of module.stream([XML.slice(0, 12), XML.slice(12)])) results.push(item);
  return results.join("\n");
}

function callingLibrary({ total, name }) {
  return [total([1.5, 2]), name(parseXml(XML)), name(parseXml(XML), 2)].join("\n");
}

const ROWS = [
  { n: 1, name: "one" },
  { n: 2.5, name: "two", tags: ["a", "b"], inner: { k: true } },
];

const plain = (name, options = {}) => ({ name, options, run: serializing });

export const CASES = [
  ...["functions", "grouping", "joins", "node-values", "shortcuts", "totals"].map((name) => plain(name)),
  ...["paths", "control", "settings"].map((name) => plain(name)),
  // The optimizer would fold these calls away.
  ...["built-ins", "operators"].map((name) => plain(name, { optimize: false })),
  plain("count"),
  plain("xpath-1", { language: "xpath-1.0" }),
  { name: "json", run: (module) => module.serialize([{ k: "a", n: [1, 2.5] }, { k: "b", n: [4] }, { k: null }]) },
  { name: "host-data", run: (module) => module.serialize(ROWS) },
  { name: "data", run: (module) => JSON.stringify(module.first(parseXml(XML))) },
  { name: "library", run: callingLibrary },
  { name: "reducers", run: everyExport },
  { name: "records", run: everyExport },
  {
    name: "pattern",
    options: { language: "pattern" },
    run: (module) =>
      module
        .all(parseXml(XML))
        .map((node) => module.test(node))
        .join(),
  },
];
