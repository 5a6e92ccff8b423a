// `npm start`: builds a query, imports the module, runs it, and times it against the interpreter.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseXml } from "xqc/runtime";

const cwd = fileURLToPath(new URL("../..", import.meta.url));

function xqc(...args) {
  console.log(`\n$ xqc ${args.join(" ")}`);
  execFileSync(process.execPath, ["dist/entries/bin.js", ...args], { cwd, stdio: "inherit" });
}

console.log(readFileSync(new URL("best-sellers.xq", import.meta.url), "utf8").trimEnd());
xqc("build", "docs/examples/best-sellers.xq", "--out-dir", "build");

const { default: bestSellers } = await import("../../build/best-sellers.xq.js");
const shop = parseXml(readFileSync(new URL("shop.xml", import.meta.url)));
console.log("\nbestSellers(shop, { variables: { top: 2 } }) gives");
console.log(bestSellers(shop, { variables: { top: 2 } }));

xqc("bench", "docs/examples/best-sellers.xq", "docs/examples/shop.xml");
console.log("\nThe generated code is in build/best-sellers.xq.js.");
