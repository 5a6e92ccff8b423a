// A grouped variable that is only aggregated is kept as running totals.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { gives, inEachMode, raises, serializes, thrownBy } from "../support/query.js";

const xml = `<r>
  <l k="b"><q>1</q><q>2.5</q></l> <l k="a"><q>4</q></l> <l><q>8</q></l> <l k="b"><q>-3</q></l> <l k=""/> <l k="c"/>
</r>`;
const GROUPS = "for $l in /r/l group by $k := $l/@k";

const storesMembers = (query) => /lColumn\d*\.push\(\[\]\)/.test(compile(query).code);

function totals(query, expected, setting = { xml }) {
  assert.not(storesMembers(query), query);
  serializes(query, expected, setting);
}

function stores(query, expected) {
  assert.ok(storesMembers(query), query);
  serializes(query, expected, { xml });
}

test("each aggregate has the value that it has on the members", () => {
  totals(`${GROUPS} return count($l)`, "2 1 1 1 1");
  totals(`${GROUPS} return (sum($l/q), sum($l/q) instance of xs:integer)`, "0.5 false 4 false 8 false 0 true 0 true");
  totals(
    `${GROUPS} return <g>{ min($l/q), max($l/q), avg($l/q[. > 0]) }</g>`,
    "<g>-3 2.5 1.75</g><g>4 4 4</g><g>8 8 8</g><g/><g/>",
  );
  totals(`${GROUPS} return sum($l/q ! (xs:decimal(.) * 0.1))`, "0.05 0.4 0.8 0 0");
  totals(`${GROUPS} return sum($l ! count(q))`, "3 1 1 0 0");
  const input = [
    { k: "a", n: 1 },
    { k: "b", n: [2, 3] },
    { k: "a", n: 4 },
  ];
  totals("for $l in ?* group by $k := $l?k return sum($l?n)", "5 5", { input });
});

test("totals follow their group through sorts, and start afresh for each run of the FLWOR", () => {
  totals(`${GROUPS} order by $k descending order by count($l) return sum($l/q)`, "0 4 0 8 0.5");
  totals(
    `for $i in 1 to 2 return (for $l in /r/l[position() le $i * 2] group by $k := $l/@k return count($l))`,
    "1 1 2 1 1",
  );
});

test("the members are kept for any other use, and for work that the member does not bound", () => {
  stores(`${GROUPS} return (count($l), string($l[1]/q[1]))`, "2 1 1 4 1 8 1  1 ");
  stores(`${GROUPS} return sum($l ! position())`, "3 1 1 1 1");
  stores(`${GROUPS} return count($l[@k = $k])`, "2 1 0 1 1");
  stores(`${GROUPS} return sum($l ! count(following::q))`, "3 2 1 0 0");
  stores(`${GROUPS} group by $e := empty($k) return count($l)`, "5 1");
});

test("a group's error is raised only where its total is read", () => {
  const bad = { xml: '<r><l k="a"><q>1</q></l><l k="b"><q>x</q><q>y</q></l><l k="a"><q>2</q></l></r>' };
  totals(`${GROUPS} return if ($k = "a") then sum($l/q) else "skipped"`, "3 skipped", bad);
  totals(`${GROUPS} return try { sum($l/q) } catch err:FORG0001 { "bad" }`, "3 bad", bad);
  raises(`${GROUPS} return sum($l/q)`, "FORG0001", { ...bad, message: /"x"/ });
  inEachMode(`${GROUPS}\nreturn sum($l/q)`, bad, (run) => assert.is(thrownBy(() => run("all")).location.line, 2));
});

test("an absent key is a group of its own, unless it is taken as a string", () => {
  serializes(`${GROUPS} return count($k) || $k`, "1b 1a 0 1 1c", { xml });
  serializes("for $l in /r/l group by $k := string($l/@k) return count($l) || $k", "2b 1a 2 1c", { xml });
});

test("keys that differ in one character, in length or beyond ASCII are told apart", () => {
  const keys = [
    "",
    "a",
    "aa",
    "aaaa",
    "aaaaa",
    "aaaaaaaa",
    "aaaaaaab",
    "aaaaaaaaa",
    "aaaaaaaab",
    "á",
    "aá",
    "b!",
    "\u{1f600}",
  ];
  const document = `<r>${[...keys, ...keys].map((key) => `<l k="${key}"/>`).join("")}</r>`;
  gives(
    `${GROUPS} return count($l) || $k`,
    keys.map((key) => `2${key}`),
    { xml: document },
  );
  gives("distinct-values(/r/l/@k)", keys, { xml: document });
});

test.run();
