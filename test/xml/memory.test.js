import { execFileSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";

/** Runs a function in a process of its own, and gives its result. It is given a way to weigh what is alive. */
function inOwnProcess(work) {
  const program = `
    import * as compiler from "xqc";
    import * as runtime from "xqc/runtime";
    function megabytes() {
      gc();
      gc();
      const { heapUsed, external } = process.memoryUsage();
      return (heapUsed + external) / 1e6;
    }
    console.log(JSON.stringify(await (${work})({ ...compiler, ...runtime, megabytes })));`;
  const flags = ["--expose-gc", "--input-type=module", "--eval", program];
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: new URL(".", import.meta.url), timeout: 120_000 }));
}

test("no result and no cache keeps a document alive", () => {
  const keepers = inOwnProcess(({ prepare, parseXml, megabytes }) => {
    const uses = {
      string: (document) => prepare("string(/r/a)").all(document),
      untyped: (document) => prepare("data(/r/a)").first(document),
      nested: (document) => prepare("map { string(/r/a): [substring(/r/a, 2)] }").all(document),
      items: (document) => prepare("string(/r/a)").items(document),
      serialized: (document) => prepare("/r/a").serialize(document),
      text: (document) => prepare("string(/r/a)").serialize(document, { output: { method: "text" } }),
      json: (document) => prepare("string(/r/a)").serialize(document, { output: { method: "json" } }),
      pattern: (document) => prepare("matches(/r/a, /r/a), count(tokenize('x', /r/a))").all(document),
      textContent: (document) => document.documentElement.children[0].textContent,
      toString: (document) => document.documentElement.children[0].toString(),
    };
    const kept = [];
    const keep = (use) =>
      kept.push(use(parseXml(Buffer.from(`<r><a>a value of some length</a>${" ".repeat(2e7)}</r>`))));
    return Object.keys(uses).filter((name) => {
      const before = megabytes();
      keep(uses[name]);
      return megabytes() - before > 10;
    });
  });
  assert.equal(keepers, []);
});

test("a stream whose names and prefixes all differ takes flat memory", () => {
  const { count, growth } = inOwnProcess(async ({ prepare, megabytes }) => {
    const weights = [];
    function* chunks() {
      yield '<r xmlns:kept="urn:kept">';
      for (let n = 0; n < 60_000; n++) {
        if (n === 10_000 || n === 59_999) weights.push(megabytes());
        yield `<p${n}:e${n} xmlns:p${n}="urn:${n}" a${n}="1"><kept:v/></p${n}:e${n}>`;
      }
      yield "</r>";
    }
    let count = 0;
    for await (const _ of prepare("/r/*[@*]/Q{urn:kept}v/name()").stream(chunks())) count++;
    return { count, growth: weights[1] - weights[0] };
  });
  assert.is(count, 60_000);
  assert.ok(growth < 10, `${growth} MB`);
});

test.run();
