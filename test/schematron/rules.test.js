import { test } from "uvu";
import { finds, pattern, rule, SCH, says, schema } from "./schemas.js";

test("in each pattern only the first rule that matches fires, and findings come by pattern", () => {
  const first = pattern(rule("a[@k]", says("'keyed'")), rule("a | b", says("name()")));
  const second = pattern(rule("b", says("'B'")), rule("*", says("concat('*', name())")), rule("a", says("'never'")));
  const third = pattern(rule("r/a | a[@k]", says("'once'")));
  const expected = ["b", "keyed", "a", "*r", "B", "*a", "*a", "once", "once"];
  finds(schema(first + second + third), '<r><b/><a k=""/><a/></r>', expected);
});

test("every rule of a group fires", () => {
  finds(schema(`<group>${rule("a", says("1"))}${rule("*", says("2"))}</group>`), "<a/>", ["1", "2"]);
});

test("a context may be a node of any kind", () => {
  const contexts = ["/", "@k", "@*", "text()", "comment()", "processing-instruction('p')", "*:b"];
  const rules = contexts.map((context, index) => rule(context, says(index)));
  const xml = '<a k="" j="">t<!--c--><?p?><?q?><b xmlns="urn:b"/></a>';
  finds(schema(pattern(...rules)), xml, ["0", "1", "2", "3", "4", "5", "6"]);
  finds(schema(rules.map((each) => pattern(each)).join("")), xml, ["0", "1", "2", "2", "3", "4", "5", "6"]);
});

test("a schema, a pattern and a rule may be empty", () => {
  for (const content of ["", pattern(), pattern(rule("a", ""))]) finds(schema(content), "<a/>", []);
});

test("an error in a context's predicate means no match", () => {
  finds(schema(pattern(rule("n[xs:integer(.) = 1]", says("1")), rule("n", says("2")))), "<r><n>x</n><n>1</n></r>", [
    "2",
    "1",
  ]);
});

test("position() and last() count a node's sibling elements", () => {
  finds(schema(pattern(rule("b", says("position(), last()")))), "<r> <a/> <b/> <a/> </r>", ["2 3"]);
});

test("the default binding has XPath 1.0's conversions, and later ones do not", () => {
  const content = pattern(rule("r", `${says("n")}<report test="'10' > '9'">numbers</report>`));
  const xml = "<r><n>1</n><n>2</n></r>";
  for (const binding of ["", 'queryBinding="xslt"', 'queryBinding="EXSLT"'])
    finds(schema(content, binding), xml, ["1", "numbers"]);
  for (const name of ["xslt2", "xslt3", "xpath2", "xpath3", "xpath31"])
    finds(schema(content, `queryBinding="${name}"`), xml, ["1 2"]);
});

test("prefixes come from ns, and xs and xsd need none", () => {
  const content = `<ns prefix="p" uri="urn:p"/>${pattern(rule("p:a", says("xs:integer(.) + xsd:integer(.)")))}`;
  finds(schema(content, 'queryBinding="xslt2" xmlns:p="urn:other"'), '<a xmlns="urn:p">2</a>', ["4"]);
});

test("a variable hides those of the levels around it, and may use them", () => {
  const lets = (value) => `<let name="v" value="${value}"/>`;
  const content = `${lets("$later")}<let name="later" value="string(/r/@k)"/>
    <phase id="p">${lets("concat($v, 'p')")}<active pattern="one"/><active pattern="two"/></phase>
    <pattern id="one">${lets("concat($v, 'q')")}${rule("r", says("$v") + lets("concat($v, name())") + says("$v"))}</pattern>
    <pattern id="two">${rule("r", says("$v"))}</pattern>`;
  finds(schema(content), '<r k="s"/>', ["spq", "spqr", "sp"], { phase: "p" });
  finds(schema(content), '<r k="s"/>', ["sq", "sqr", "s"]);
  finds(schema(content), "<r/>", ["xq", "xqr", "x"], { run: { variables: { later: "x" } } });
});

test("a variable is computed only if it is read", () => {
  const content = `<let name="n" value="xs:decimal(.)"/>
    <assert test="not(. castable as xs:decimal) or $n gt 0 and $n lt 9">range</assert>`;
  finds(schema(pattern(rule("n", content))), "<r><n>x</n><n>12</n></r>", ["range"]);
});

test("a phase chooses the patterns", () => {
  const named = (id) => `<pattern id="${id}">${rule("/", says(`'${id}'`))}</pattern>`;
  const phases = '<phase id="A"><active pattern="a"/></phase><phase id="B"><active pattern="b"/></phase>';
  const source = schema(phases + named("a") + named("b"), 'defaultPhase="B"');
  const cases = [
    [undefined, ["b"]],
    ["#DEFAULT", ["b"]],
    ["A", ["a"]],
    ["#ALL", ["a", "b"]],
  ];
  for (const [phase, expected] of cases) finds(source, "<r/>", expected, { phase });
});

test("an abstract pattern's parameters are replaced as text, by their whole names", () => {
  const base = `<pattern abstract="true" id="base"><rule context="$item ">
    <let name="items" value="count($part)"/>
    <report test="every $item-1 in $part satisfies $item-1" diagnostics="d">$item. $5 <value-of select="$items, $max-1, $max-10"/></report>
  </rule></pattern>`;
  const instance = (item) => `<pattern is-a="base"><param name="item " value="${item}"/><param name="part" value="*"/>
    <param name="max" value="5"/><param name="max-10" value="'own'"/></pattern>`;
  const diagnostics = '<diagnostics><diagnostic id="d"><value-of select="$max"/></diagnostic></diagnostics>';
  finds(schema(base + instance("a") + instance("b") + diagnostics), "<a><b/></a>", ["a. $5 1 4 own", "b. $5 0 4 own"]);
});

test("a rule has the content of those that it extends, from its own pattern or a named one", () => {
  const content = `<rules><rule abstract="true" id="top">${says("'top'")}</rule></rules>
    <pattern id="library"><rule abstract="true" id="far"><extends rule="top"/><let name="v" value="name()"/></rule></pattern>
    <pattern><rule abstract="true" id="near"><extends rule="far"/>${says("$v")}</rule>
    ${rule("a", `${says("1")}<extends rule="near"/><let name="v" value="2"/>${says("$v")}`)}</pattern>`;
  finds(schema(content), "<a/>", ["1", "top", "a", "2"]);
});

test("includes are relative to their own files, and may name a fragment or a whole schema", () => {
  const files = {
    "parts/pattern.sch": `<pattern ${SCH}><include href="more.sch#second"/></pattern>`,
    "parts/more.sch": `<pattern ${SCH}><rule context="a">${says("1")}</rule><rule id="second" context="a"><extends href="../rule.sch"/></rule></pattern>`,
    "rule.sch": new TextEncoder().encode(`<rule ${SCH} abstract="true">${says("2")}</rule>`),
    "whole.sch": schema(pattern(rule("a", says("3")))),
  };
  finds(schema('<include href="parts/pattern.sch"/><include href="whole.sch"/>'), "<a/>", ["2", "3"], { files });
});

test.run();
