import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, prepare, xquery } from "xqc";
import { parseXml } from "xqc/runtime";
import { planOf } from "../optimizer/plan.js";
import { gives, raises, serializes, thrownBy } from "../support/query.js";
import { refuses, updates } from "./checks.js";

const XML = '<r><a k="1">x</a><b/></r>';

test("each updating expression", () => {
  updates(XML, "insert nodes (attribute n { 2 }, <c/>, 1, 2) into //b", '<r><a k="1">x</a><b n="2"><c/>1 2</b></r>');
  updates(XML, "insert node 'w' as first into //a, insert node 'y' after //text()", '<r><a k="1">wxy</a><b/></r>');
  updates(XML, "delete nodes (//@k, //b, //b, /)", "<r><a>x</a></r>");
  updates(XML, "replace node //a with (<c/>, //b)", "<r><c/><b/><b/></r>");
  updates(XML, "replace value of node //a with (), replace value of node //@k with (1, 2)", '<r><a k="1 2"/><b/></r>');
  updates(XML, "rename node //a as 'c', rename node //@k as 'j'", '<r><c j="1">x</c><b/></r>');
});

test("every expression sees the document as it was, and the updates apply in the specification's order", () => {
  updates(XML, "insert node <b/> into /r, for $b in //b return rename node $b as 'c'", '<r><a k="1">x</a><c/><b/></r>');
  updates(XML, "delete node //a, insert node <c/> after //a, replace node //a with <d/>", "<r><d/><c/><b/></r>");
  updates(XML, "insert node <c/> into /r, replace value of node /r with 'v'", "<r>v</r>");
  updates('<r a="1" b="2"/>', "rename node //@a as 'b', rename node //@b as 'a'", '<r b="1" a="2"/>');
});

test("conflicts are errors, even where the optimizer could share the two updates", () => {
  refuses(XML, "for $n in 1 to 2 return rename node /r as 'c'", "XUDY0015");
  refuses(XML, "replace node //a with <c/>, replace node //a with <c/>", "XUDY0016");
  refuses(XML, "let $r := /r return (1, 2) ! (replace value of node $r with 'c')", "XUDY0017");
  refuses(XML, "insert node attribute k { 2 } into //a", "XUDY0021");
  updates("<r/>", "for $n in 1 to 3 return insert node <a/> into /r", "<r><a/><a/><a/></r>");
});

test("a new name brings its namespace, and changes no other name", () => {
  updates("<r><a/></r>", "rename node /r as QName('u', 'r')", '<r xmlns="u"><a xmlns=""/></r>');
  updates("<r><a/></r>", "//* ! (rename node . as QName('u', name()))", '<r xmlns="u"><a/></r>');
  updates('<r xmlns="u"/>', "insert nodes (<a/>, <b xmlns='u'/>) into /*", '<r xmlns="u"><a xmlns=""/><b/></r>');
  refuses('<r xmlns="u"/>', "rename node /* as 'a'", "XUDY0023");
  const inherited = (mode) => `declare copy-namespaces preserve, ${mode};
    in-scope-prefixes((<r><a/></r> transform with { rename node . as QName('u', 'p:r') })/a) = 'p'`;
  gives(inherited("inherit"), [true]);
  gives(inherited("no-inherit"), [false]);
});

test("copy … modify and transform with leave the original alone, in any query", () => {
  const twoCopies =
    "copy $a := //a, $k := $a/@k modify (delete node $a/@k, rename node $k as 'j') return <e>{ $k, $a }</e>";
  serializes(`${twoCopies}, //a`, '<e j="1"><a>x</a></e><a k="1">x</a>', { xml: XML });
  gives("let $r := <r/> return count((1 to 3) ! ($r transform with { }) | $r)", [4]);
  gives("(copy $e := <a/> modify rename node $e as 'b' return $e) instance of element(b)", [true]);
  gives("base-uri(//a transform with { delete node @k })", ["http://a/b"], {
    input: parseXml(XML, { baseUri: "http://a/b" }),
  });
  raises("copy $a := //a modify delete node //b return $a", "XUDY0014", { xml: XML });
  raises("//* transform with { }", "XUTY0013", { xml: XML });
  raises("<a/> transform with { put(., 'a.xml') }", "XUDY0037");
});

test("try drops the updates of a body that fails, and catches their conflicts", () => {
  updates(XML, "try { delete node //a, error() } catch * { delete node //b }", '<r><a k="1">x</a></r>');
  const conflict = "rename node /r as 'c', rename node /r as 'd'";
  updates("<r/>", `try { ${conflict} } catch err:XUDY0015 { rename node /r as 'e' }`, "<e/>");
});

test("updating functions, named and inline", () => {
  const clear = "declare %updating function local:clear($e, $name) { delete nodes $e/*[name() = $name] };";
  const after = "<r><b/></r>";
  updates(XML, `${clear} local:clear(/r, 'a')`, after);
  updates(XML, `${clear} invoke updating local:clear#2(/r, 'a')`, after);
  updates(XML, `${clear} let $f := local:clear(?, 'a') return invoke updating $f(/r)`, after);
  updates(XML, `${clear} invoke updating (function-lookup(node-name(<local:clear/>), 2))(/r, 'a')`, after);
  updates(XML, "invoke updating function($e) { delete node $e }(//a), invoke updating count#1(1)", after);
  const each = `declare updating function local:each($nodes, $f as %updating function(node()) as empty-sequence()) {
    if ($nodes) then (invoke updating $f(head($nodes)), local:each(tail($nodes), $f)) else ()
  };`;
  updates(XML, `${each} local:each(/r/*, %updating function($e as element()) { delete node $e })`, "<r/>");
  raises(`${clear} let $f := local:clear#2 return $f(<r/>, 'a')`, "XUDY0038");
  raises("for-each(<a/>, function($e) { delete node $e })", "XPTY0004");
});

test("function tests tell updating functions from simple ones", () => {
  const tests = ["", "%simple", "%updating", '%updating("required")', '%updating("prohibited")'];
  const query = (item) => tests.map((assertion) => `${item} instance of ${assertion} function(*)`).join(", ");
  gives(query("put#2"), [false, false, true, true, false]);
  gives(query("put(?, 'a')"), [false, false, true, true, false]);
  gives(query("count#1"), [true, true, true, false, true]);
});

test("static errors", () => {
  const errors = {
    XUST0001: [
      "1, delete node /a",
      "count(delete node /a)",
      "/a/(delete node .)",
      "let $u := delete node /a return ()",
      "declare function local:f() { delete node /a }; 1",
      "%simple function($a) { delete node $a }",
      "declare variable $v := put(<a/>, 'a'); 1",
    ],
    XUST0002: ["<a/> transform with { 1 }", "declare %updating function local:f() { 1 }; 1"],
    XUST0003: ["declare revalidation skip; declare revalidation skip; 1"],
    XUST0026: ["declare revalidation lax; 1"],
    XUST0028: ["declare %updating function local:f() as xs:string { () }; 1"],
    XUST0032: ["declare %updating variable $v := 1; 1"],
    XUST0033: ["declare updating %simple function local:f() { () }; 1"],
    XUST0034: ["1 instance of %updating %simple function(*)"],
  };
  for (const [code, queries] of Object.entries(errors)) {
    for (const query of queries) assert.is(thrownBy(() => compile(query), query).code, code, query);
  }
  assert.is(thrownBy(() => compile("delete node /a", { language: "xpath" })).code, "XPST0003");
  assert.is(thrownBy(() => compile("put(/, 'a')", { language: "xpath" })).code, "XPST0017");
});

test("the keywords are still names", () => {
  gives("count(r/(insert, delete, copy, rename, replace, transform))", [2], { xml: "<r><insert/><copy/></r>" });
});

test("put and changes to doc() reach only the write option, and only if nothing fails", () => {
  const query = "put(//a, 'a.xml'), rename node //a as 'c', delete node doc('d.xml')//e";
  const written = {};
  const options = { resolve: () => "<d><e/></d>", write: (uri, text) => Object.assign(written, { [uri]: text }) };
  refuses(XML, `${query}, put(//b, 'a.xml')`, "XUDY0031", options);
  assert.equal(written, {});
  updates(XML, query, '<r><c k="1">x</c><b/></r>', options);
  assert.equal(written, { "d.xml": "<d/>", "a.xml": '<c k="1">x</c>' });
  refuses(XML, "put(//a, 'a.xml')", "FOUP0002");
  refuses(XML, "delete node doc('d.xml')//e", "FOUP0002", { resolve: options.resolve });
});

test("update gives the root of the input's tree, with its URI and its IDs", () => {
  const xml = '<!DOCTYPE r [<!ATTLIST a k ID #IMPLIED>]><r><a k="x"/><b/></r>';
  const [, b] = parseXml(xml, { baseUri: "http://a/b" }).documentElement.childNodes;
  const updated = xquery`delete node .`.update(b);
  assert.equal(prepare("string(document-uri(.)), name(id('x')), count(//b)").all(updated), ["http://a/b", "a", 0]);
});

test("a tree with only new values is a tree of its own, in which names are found", () => {
  const xml = '<r xmlns:p="u"><a xml:id="i">1</a><p:b>2</p:b><a>3</a></r>';
  const changes = "$c//absent ! (delete node .), $c//(a, @*, a/text()) ! (replace value of node . with ' ' || name())";
  const query = `copy $c := . modify (${changes}) return ($c is ., $c//(a, @*, Q{u}b) ! string(), //a ! string())`;
  gives(query, [false, " a", "xml:id", "2", " a", "1", "3"], { xml });
});

test("joins and paths are still rewritten inside an update", () => {
  const query = "for $a in //a, $b in //b where $a/@k = $b/@k return replace value of node $a with $b";
  assert.match(planOf(query).tree, /join/i);
  updates('<r><a k="1"/><b k="1">x</b></r>', query, '<r><a k="1">x</a><b k="1">x</b></r>');
});

test("a deep document takes no stack", () => {
  const nested = (inner) => `${"<a>".repeat(50_000)}${inner}${"</a>".repeat(50_000)}`;
  const { update, edit } = prepare("rename node //b as 'c'");
  assert.is(String(update(parseXml(nested("<b/>")))), nested("<c/>"));
  assert.is(edit(nested("<b/>")), nested("<c/>"));
});

test.run();
