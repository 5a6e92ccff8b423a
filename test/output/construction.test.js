import { test } from "uvu";
import { gives, raises, serializes } from "../support/query.js";

/** Once written straight to the serializer, and once built as a tree first. */
function constructs(prolog, body, expected, setting) {
  serializes(`${prolog} ${body}`, expected, setting);
  gives(`${prolog} serialize(${body})`, [expected], setting);
}

test("a prefixed child keeps its parent's default namespace", () => {
  const prolog = 'declare default element namespace "urn:d"; declare namespace p = "urn:p";';
  const expected = '<a xmlns="urn:d"><p:b xmlns:p="urn:p">1</p:b><p:c xmlns:p="urn:p"/></a>';
  constructs(prolog, "<a><p:b>1</p:b>{<p:c/>}</a>", expected);
  constructs(prolog, "element a { element p:b { 1 }, <p:c/> }", expected);
  constructs(
    prolog,
    '<a><p:b><p:c/><d/><e xmlns=""/></p:b></a>',
    '<a xmlns="urn:d"><p:b xmlns:p="urn:p"><p:c/><d/><e xmlns=""/></p:b></a>',
  );
});

test("a space separates atomic values only within one enclosed expression", () => {
  constructs("", "<a>{1, 2}{3}x{'', ''}</a>", "<a>1 23x </a>");
  constructs("", "<a>{1, text {''}, 2, document {3}, 4, [5, [6]]}</a>", "<a>1234 5 6</a>");
});

test("adjacent text is one node, and empty text is none", () => {
  gives("count(<a>x{text {'y'}, document {'z'}}</a>/node()), count(<a>{''}</a>/node())", [1, 0]);
  gives("count(text {''}), count(text {()})", [1, 0]);
});

test("attributes come before other content", () => {
  constructs("", "<a>{'', text {''}, document {()}, attribute b {1}}</a>", '<a b="1"/>');
  raises("<a>x{attribute b {1}}</a>", "XQTY0024");
  raises("<a><b/>{namespace p {'urn:p'}}</a>", "XQTY0024");
  raises("document {attribute b {1}}", "XPTY0004");
  raises("<a>{document {attribute b {1}}}</a>", "XPTY0004");
});

test("an attribute's name is unique, among few or many", () => {
  raises("<a b='1'>{attribute b {2}}</a>", "XQDY0025");
  raises("<a>{for $n in (1 to 40, 3) return attribute {'n' || $n} {}}</a>", "XQDY0025");
  gives("(1 to 2) ! count(<a>{for $n in 1 to 40 return attribute {'n' || $n} {}}</a>/@*)", [40, 40]);
});

test("maps and functions are not content", () => {
  raises("<a>{map {}}</a>", "XQTY0105");
  raises("<a>{[true#0]}</a>", "XQTY0105");
});

test("content is copied", () => {
  gives("let $b := <b/> let $a := <a>{$b}</a> return ($a/b is $b, exists($b/..))", [false, false]);
  constructs("", "<c>{/}</c>", '<c><?p q?><a x="1">t<!--n--></a></c>', { xml: '<?p q?><a x="1">t<!--n--></a>' });
});

test("a failed constructor leaves later ones whole", () => {
  constructs("", "<a>{try {<b>x{error()}</b>} catch * {<c/>}}</a>", "<a><c/></a>");
});

test("comments, processing instructions and xml:id are checked or normalized", () => {
  raises("comment {'a--b'}", "XQDY0072");
  raises("<a>{comment {'a-'}}</a>", "XQDY0072");
  raises("processing-instruction p {'?>'}", "XQDY0026");
  raises("processing-instruction {'XmL'} {}", "XQDY0064");
  constructs("", "processing-instruction p {'  q '}", "<?p q ?>");
  gives("string(attribute xml:id {' a  b '})", ["a b"]);
});

test("computed names", () => {
  constructs("declare namespace p = 'urn:p';", "element {' p:a '} {}", '<p:a xmlns:p="urn:p"/>');
  constructs("", "element {'Q{urn:q}a'} {}", '<a xmlns="urn:q"/>');
  raises("element {'p:a'} {}", "XQDY0074");
  raises("element {'1a'} {}", "XQDY0074");
  raises("element {1} {}", "XPTY0004");
  raises("element {QName('urn:x', 'xml:a')} {}", "XQDY0096");
  raises("attribute {'xmlns'} {}", "XQDY0044");
  raises("processing-instruction {'a:b'} {}", "XQDY0041");
  raises("namespace xmlns {'urn:x'}", "XQDY0101");
});

test("a prefix that is taken is replaced", () => {
  const attribute = "attribute {QName('urn:2', 'p:b')} {}";
  constructs("", `<p:a xmlns:p="urn:1">{${attribute}}</p:a>`, '<p:a xmlns:p="urn:1" xmlns:p_1="urn:2" p_1:b=""/>');
  const element = "element {QName('urn:1', 'p:a')} {namespace p {'urn:2'}}";
  constructs("", element, '<p_1:a xmlns:p="urn:2" xmlns:p_1="urn:1"/>');
});

test("namespace nodes must agree", () => {
  raises("<a>{namespace p {'urn:1'}, namespace p {'urn:2'}}</a>", "XQDY0102");
  raises("<a>{namespace {''} {'urn:1'}}</a>", "XQDY0102");
});

test("a copy in no namespace undeclares the default one, at any depth", () => {
  const xml = '<r><b/><p:c xmlns:p="urn:p"><d/></p:c></r>';
  const expected = '<a xmlns="urn:a"><b xmlns=""/><p:c xmlns:p="urn:p"><d xmlns=""/></p:c></a>';
  constructs("", '<a xmlns="urn:a">{/*/*}</a>', expected, { xml });
});

test("copy-namespaces modes", () => {
  const body = `let $b := <b xmlns:q="urn:q"><c/></b>
    return string-join(sort(in-scope-prefixes(<a xmlns:p="urn:p">{$b}</a>//c)), " ")`;
  gives(`declare copy-namespaces preserve, inherit; ${body}`, ["p q xml"]);
  gives(`declare copy-namespaces preserve, no-inherit; ${body}`, ["q xml"]);
  gives(`declare copy-namespaces no-preserve, inherit; ${body}`, ["p xml"]);
  gives(`declare copy-namespaces no-preserve, no-inherit; ${body}`, ["xml"]);
});

test("a directly nested constructor is not a copy", () => {
  const prolog = "declare namespace p = 'urn:p';";
  gives(`${prolog} count(in-scope-prefixes(<p:a><b/></p:a>/b)), count(in-scope-prefixes(<p:a>{<b/>}</p:a>/b))`, [1, 2]);
  constructs(prolog, "<p:a><b><p:c/></b></p:a>", '<p:a xmlns:p="urn:p"><b><p:c/></b></p:a>');
});

test("the construction mode decides an element's annotation", () => {
  const body = "let $b := <b/> return ($b, <a>{$b}</a>/b, <a>{/*}</a>/r) ! (. instance of element(*, xs:untyped))";
  gives(`declare construction preserve; ${body}`, [false, false, true], { xml: "<r/>" });
  gives(`declare construction strip; ${body}`, [true, true, true], { xml: "<r/>" });
});

test("a constructed node has the static base URI", () => {
  const query = "declare base-uri 'http://h/d/'; (<a/>, <a xml:base='e/'><b/></a>/b, comment {}) ! base-uri()";
  gives(query, ["http://h/d/", "http://h/d/e/"]);
});

test("a constructed tree and its text are within the limits", () => {
  raises("<a>{(1 to 1000000) ! <b/>}</a>", "XPDY0130", { limits: { sequenceLength: 1000 } });
  raises("<a>{1 to 1000000}</a>", "XPDY0130", { limits: { stringLength: 1000 } });
});

test("a deep document is copied without recursion", () => {
  const xml = `${"<a>".repeat(20_000)}x${"</a>".repeat(20_000)}`;
  constructs("", "<r>{/}</r>", `<r>${xml}</r>`, { xml });
});

test.run();
