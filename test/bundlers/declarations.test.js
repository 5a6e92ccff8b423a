import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { resultType } from "xqc";
import { projectFolder } from "../../scripts/processes.js";
import { scratchProject } from "../support/scratch.js";

const RESULTS = {
  '//a ! map { "name": string(@n), "big": @b > 1 }': "{ name: string; big: boolean }[]",
  "count(//a)": "number[]",
  "xs:integer(@n)": "(number | bigint)[]",
  'map { "a": @a/string(), "b-c": b/string(), "d": () }':
    '{ a: string | null; "b-c": string | string[] | null; d: null }[]',
  'declare function local:f($n) { map { "n": array { $n/name() } } }; local:f(.)': "{ n: string[] }[]",
  'for $a in //a let $m := map { "k": [1, "x"] } order by $a return $m?k': "[number, string][]",
  'if (a) then map { "a": true() } else "none"': "({ a: boolean } | string)[]",
  'map { "v": a[1]/b[1]/string(), "w": (//a)[last()]/name() }': "{ v: string | null; w: string | null }[]",
  '//a ! (if (@b) then "paid" else "open")': '("paid" | "open")[]',
  'if (a) then "paid" else string(.)': "string[]",
  'if (a) then map { "kind": "a", "unit": "kg" } else map { "kind": "b", "unit": "kg" }':
    '({ kind: "a"; unit: string } | { kind: "b"; unit: string })[]',
  'map { "size": switch (name()) case "a" return "S" default return "L" }': '{ size: "S" | "L" }[]',
  "map { string(.): 1e0 }": "Record<string, number>[]",
  'map { 1: "a" }': "Map<number, string>[]",
};

test("result types follow constructors", () => {
  for (const [query, type] of Object.entries(RESULTS)) assert.is(resultType(query), type, query);
});

test("with decimals as strings, a value that may be an integer may be a number", () => {
  const typeOf = (query) => resultType(query, { decimals: "string" });
  assert.is(
    typeOf('map { "p": xs:decimal(string(.)), "q": 1.5, "n": count(*) }'),
    "{ p: string; q: string; n: number }[]",
  );
  assert.is(typeOf("sum(//a ! xs:decimal(.))"), "(string | number)[]");
});

const QUERIES = {
  "rows.xq": `declare variable $limit as xs:decimal external; declare variable $unit as xs:string external := "kg";
    declare function local:rate($code as xs:string) as xs:double external;
    //a ! map { "name": string(@n), "big": @b > $limit }`,
  "count.xpath": "count(//a)",
  "nodes.xq": "//a",
  "lib.xqm": `module namespace l = "urn:l";
    (:~ Adds. */ export const escaped: 1; /* :)
    declare function l:order-total($prices as xs:double*) as xs:double { sum($prices) };
    declare function l:delete($class as element()) as element()? { $class/*[1] };`,
};

const USES = `import rows, { type Item, type Result, type Variables } from "./rows.xq";
import { first as count, projection, stream } from "./count.xpath.js";
import nodes from "./nodes.xq.js";
import * as lib from "./lib.xqm";
import { parseXml } from "xqc/runtime";
const doc = parseXml("<a/>", { projection });
const functions = { "local:rate": (code: string) => code.length };
export const right: [{ name: string; big: boolean }[], number, AsyncIterable<number>, string | null, number] = [
  rows(doc, { variables: { limit: "1.5" }, functions }), count(doc), stream("<a/>"),
  nodes(doc)[0].getAttribute("n"), lib.orderTotal([1, 2]),
];
lib.delete(doc)?.childNodes;
const variables: Variables = { limit: 1 };
export const result: Result = rows(doc, { variables, functions });
export const row: Item = result[0];
`;

const WRONG = [
  "rows(doc);",
  "rows(doc, { variables: {}, functions });",
  "rows(doc, { variables: { limit: true }, functions });",
  "rows(doc, { variables: { limit: 1, units: '' }, functions });",
  "rows(doc, { variables: { limit: 1 }, functions: { rate: () => 'text' } });",
  "rows(doc, { variables: { limit: 1 }, functions })[0].size;",
  "lib.orderTotal(['1']);",
  "lib.delete(doc).childNodes;",
  "lib.escaped;",
  "export const none: Variables = {};",
];

function typeChecks(settings, uses) {
  const compilerOptions = { strict: true, noEmit: true, types: [], lib: ["es2022"], ...settings };
  const project = scratchProject({ ...QUERIES, "main.ts": uses, "tsconfig.json": JSON.stringify({ compilerOptions }) });
  assert.is(project.xqc(["build", "."]).stderr, "");
  const tsc = join(projectFolder, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", project.path(".")], { encoding: "utf8" });
  assert.is(status, 0, stdout);
}

test("tsc accepts right uses and rejects wrong ones, without lib.dom", () => {
  const wrong = WRONG.map((line) => `// @ts-expect-error\n${line}\n`).join("");
  typeChecks({ module: "nodenext", allowArbitraryExtensions: true }, USES + wrong);
});

test("a DOM's nodes keep their types", () => {
  const uses = `${USES}export const found: Element[][] = [nodes(document), nodes(document.body)];
    import { toDom } from "xqc/runtime";
    document.body.append(toDom(doc, document));`;
  typeChecks({ module: "esnext", moduleResolution: "bundler", lib: ["es2022", "dom"] }, uses);
});

test.run();
