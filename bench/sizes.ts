// Prints the size of a few queries as an application would ship them, and that of other engines.
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { compile } from "../compiler/index.js";

const QUERIES = [
  "count(//a[@b > 1])",
  '//a ! map { "name": string(@n), "big": @b > 1 }',
  "declare variable $limit as xs:double external; //line[price > $limit]",
  "declare variable $limit as xs:decimal external; //line[price > $limit]",
  "declare variable $limit external; //line[price > $limit]",
  "for $l in //line group by $k := string($l/@k) return <g k='{$k}'>{count($l)}</g>",
];

/** A report with grouping, sorting, money and constructed output. */
const REPORT = `for $order in //order[@status = "paid"]
  group by $month := substring($order/@date, 1, 7)
  let $total := sum($order/line ! (xs:decimal(price) * xs:integer(quantity)))
  order by $total descending
  return <month name="{ $month }" orders="{ count($order) }">{ format-number($total, "#,##0.00") }</month>`;

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

async function bundledSize(contents: string): Promise<string> {
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return kilobytes(outputFiles[0].contents.length);
}

for (const query of [...QUERIES, REPORT]) {
  const code = compile(query).code.replace(/^export .*/m, "");
  const onDom = await bundledSize(`${code} console.log(all(document));`);
  const parsing = await bundledSize(
    `${code} import { parseXml } from "xqc/runtime"; console.log(all(parseXml(text)));`,
  );
  console.log(
    `| ${query === REPORT ? "A report that groups, sorts and formats money" : `\`${query}\``} | ${onDom} | ${parsing} |`,
  );
}
console.log(`| The compiler: \`prepare\` from \`xqc\` | ${await bundledSize('export { prepare } from "xqc";')} | |`);
console.log(`| xpath | ${await bundledSize('export { select } from "xpath";')} | |`);
console.log(`| fontoxpath | ${await bundledSize('export { evaluateXPath } from "fontoxpath";')} | |`);
// It comes minified, and only for Node.
console.log(`| SaxonJS | ${kilobytes(statSync(createRequire(import.meta.url).resolve("saxon-js")).size)} | |`);
