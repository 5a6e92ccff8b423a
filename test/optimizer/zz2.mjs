import fc from "fast-check";
import { interpret, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { documents } from "./generated/arbitraries.js";
import { LEAVES } from "./generated/grammar.js";
import { runnerOf } from "./generated/outcome.js";

const docs = fc.sample(documents, { numRuns: 8, seed: 5 }).map((x) => parseXml(x));
const step = fc
  .tuple(
    fc.constantFrom("/", "/", "//"),
    fc.constantFrom(...LEAVES.axis, "child", "child", "attribute"),
    fc.constantFrom("a", "b", "*", "*", "node()"),
    fc.constantFrom("", "", "", "[@k]", "[1]", "[last()]"),
  )
  .map(([s, a, t, p]) => `${s}${a}::${t}${p}`);
let bad = 0;
for (const [s, w] of fc.sample(
  fc.tuple(fc.array(step, { minLength: 1, maxLength: 3 }), fc.constantFrom("#", "count(#)", "exists(#)")),
  { numRuns: 1200, seed: 1 },
)) {
  const q = w.replace("#", ["//a", "//*", "/r/*", "//@k/(.,..)"][q0()] + s.join(""));
  const a = runnerOf(() => interpret(q)),
    b = runnerOf(() => interpret(q, { optimize: false }));
  if (docs.some((d) => JSON.stringify(a(d)) != JSON.stringify(b(d))) && bad++ < 6) console.log(q);
}
console.log("bad", bad);
function q0() {
  return (Math.random() * 4) | 0;
}
for (const q of ["//a/b", "for $b in //a/b return string($b)", "//a//b", "/r/a/b[c]"])
  for (const optimize of [true, false]) {
    try {
      const o = [];
      for await (const x of prepare(q, { optimize }).stream(["<r><a><b>1</b></a></r>"])) o.push("" + x);
      console.log(q, optimize, o);
    } catch (e) {
      console.log(q, optimize, e.message.slice(0, 120));
    }
  }
