// Each of these has a quick path for its usual input. The cases lie on both sides of where that path ends.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, interpret, prepare } from "xqc";
import { gives, inEachMode, raises, serializes, thrownBy } from "../support/query.js";

test("an untyped value meets a number that may be absent as a double, and is not cast if it is absent", () => {
  const xml = "<r><a>3</a><a>10</a><n>4</n><bad>x</bad></r>";
  assert.not.match(compile("/r/a > /r/n * 2").code, /comparePair/);
  gives(
    "/r/a > /r/n * 2, /r/n * 3 < /r/a, /r/a = xs:decimal(/r/n) - 1, /r/bad > /r/none * 2",
    [true, false, true, false],
    { xml },
  );
  gives("/r/a != xs:float(/r/n) div 0 * 0, /r/a = xs:integer(/r/n) + 6", [true, true], { xml });
  raises("/r/bad > /r/n * 2", "FORG0001", { xml });
});

test("the average of untyped values is a double, or nothing", () => {
  const xml = "<r><a>1</a><a>2</a><z>-0</z><bad>x</bad></r>";
  serializes("avg(/r/a), avg(/r/a) instance of xs:double, count(avg(/r/none)), avg(/r/z)", "1.5 true 0 -0", { xml });
  raises("avg(/r/*)", "FORG0001", { xml });
});

test("string-join takes nodes of every kind and values of every type", () => {
  const xml = '<r k="v"><a>1<b>2</b></a><!--c--><?p q?></r>';
  gives(
    "string-join((/r/@k, /r/node()), '|'), string-join(/r/none, '|'), string-join(/r/a, '|')",
    ["v|12|c|q", "", "12"],
    { xml },
  );
  gives("string-join((/r/a/1e7, 1.50, true(), xs:anyURI('u'), /r/@k), xs:anyURI('/'))", ["1.0E7/1.5/true/u/v"], {
    xml,
  });
  gives("string-length(string-join((/r/a, string-join((1 to 300) ! 'x'), /r/a), '--'))", [308], { xml });
});

test("a decimal is read from a node in every lexical form", () => {
  const texts = ["1.50", "-0.0", "+.5", "7.", " 12 ", "1<!---->2.5", "-1234567890123456789.01"];
  const xml = `<r>${texts.map((text) => `<a>${text}</a>`).join("")}</r>`;
  serializes("/r/a/xs:decimal(.)", "1.5 0 0.5 7 12 12.5 -1234567890123456789.01", { xml });
  for (const text of ["", "-", ".", "1.2.3", "1e2", "1 2"])
    raises("xs:decimal(/a)", "FORG0001", { xml: `<a>${text}</a>` });
});

test("a double is formatted as the decimal that it prints as", () => {
  const query = prepare(`declare variable $x as xs:double external; declare variable $text external;
    ("#,##0.00", "0", "0.0000") ! (format-number($x, .), format-number(xs:decimal($text), .))`);
  const property = fc.property(
    fc.bigInt(1n, 10n ** 14n),
    fc.constantFrom("5", "49", "51", "4999999"),
    fc.nat(8),
    (digits, tail, scale) => {
      const written = `${digits}${tail}`.slice(-15).padStart(scale + 1, "0");
      const text = `${written.slice(0, written.length - scale)}.${written.slice(written.length - scale)}`;
      const [a, b, c, d, e, f] = query.all(undefined, { variables: { x: Number(text), text } });
      assert.equal([a, c, e], [b, d, f], text);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
  gives("(1.005e0, 1.015e0, 0.001e0, 999.999e0) ! format-number(., '#,##0.00')", ["1.00", "1.02", "0.00", "1,000.00"]);
});

test("dates sort by their instants, with or without timezones and fractions", () => {
  const sorted = (type, ...texts) =>
    `for $t at $i in (${texts.map((text) => `"${text}"`)}) order by xs:${type}($t[. != ""]) return $i`;
  gives(sorted("time", "12:00:00", "10:30:00Z", "", "13:00:00+03:00"), [3, 4, 2, 1], { timezone: 60 });
  gives(sorted("time", "12:00:00.5", "12:00:00", "12:00:00.25"), [2, 3, 1]);
  raises(sorted("gYear", "2001", "2000"), "XPTY0004");
  raises('for $d in (xs:date("2000-01-01"), xs:dateTime("2000-01-01T00:00:00")) order by $d return 1', "XPTY0004");
});

test("attributes are deep-equal in any order", () => {
  const many = [..."abcdefghij"].map((name) => `${name}="1"`).join(" ");
  const pairs = [
    ['a="1" b="2" c="3"', 'a="1" c="3" b="2"', true],
    ['a="1" b="2" c="3"', 'a="1" c="2" b="3"', false],
    ['a="1" b="2"', 'a="1"', false],
    ['a="1"', 'a="1" b="2"', false],
    ['a="1"', 'a="2"', false],
    [`${many} z="1"`, `${many} z="1"`, true],
    [`${many} z="1"`, `${many} z="2"`, false],
  ];
  for (const [left, right, expected] of pairs) gives(`deep-equal(<e ${left}/>, <e ${right}/>)`, [expected]);
});

test("translate maps ASCII and other characters alike in short and long texts", () => {
  gives("('aé😀b', 'aé😀b aé😀b aé😀b') ! translate(., 'aé😀b', '😀aZ')", ["😀aZ", "😀aZ 😀aZ 😀aZ"]);
});

test("short and long texts are escaped alike", () => {
  const query = prepare(`declare variable $t external; <e a="{ $t }">{ $t }</e>`);
  const padding = "x".repeat(30);
  for (let code = 0x20; code <= 0xa1; code++) {
    const [short, long] = ["", padding].map((rest) =>
      query.serialize(undefined, { variables: { t: String.fromCharCode(code) + rest } }),
    );
    assert.is(short, long.replaceAll(padding, ""));
  }
});

test("an error that passes a catch which reads nothing still has its place", () => {
  gives("try { try { 1,\n\n xs:integer(/a) } catch err:XPTY0004 { 0 } } catch * { $err:line-number }", [3], {
    xml: "<a>x</a>",
  });
});

test("a quotient that is rounded at once is the one that is divided and then rounded", () => {
  const prolog = "declare variable $a as xs:decimal external; declare variable $b as xs:decimal external;";
  const digits = fc.oneof(
    fc.bigInt(-50n, 50n),
    fc.bigInt(-(10n ** 9n), 10n ** 9n),
    fc.bigInt(-(10n ** 22n), 10n ** 22n),
  );
  const decimals = fc.tuple(digits, fc.nat(20)).map(([value, scale]) => {
    const text = String(value < 0n ? -value : value).padStart(scale + 1, "0");
    return `${value < 0n ? "-" : ""}${text.slice(0, text.length - scale)}.${text.slice(text.length - scale)}`;
  });
  for (const round of ["round", "round-half-to-even"]) {
    for (const places of [0, 2, 12]) {
      const source = `${prolog} ${round}($a div $b, ${places})`;
      assert.match(compile(source).code, /roundQuotient/);
      const [atOnce, inTwoSteps] = [prepare(source), interpret(source)];
      const property = fc.property(decimals, decimals, (a, b) => {
        fc.pre(Number(b) !== 0);
        const options = { variables: { a, b } };
        assert.is(atOnce.serialize(undefined, options), inTwoSteps.serialize(undefined, options));
      });
      fc.assert(property, { numRuns: 2000, seed: 1 });
    }
  }
  const rounding = `${prolog} round($a div $b, 2), round-half-to-even($a div $b, 2)`;
  serializes(rounding, "0.13 0.12", { variables: { a: "1", b: "8" } });
  serializes(rounding, "-0.12 -0.12", { variables: { a: "1", b: "-8" } });
  // Just under a half, which the quotient's 18 places make a half.
  serializes(rounding, "0.02 0.02", { variables: { a: "149999999999999999", b: "10000000000000000001" } });
  raises(rounding, "FOAR0001", { variables: { a: "1", b: "0" } });
});

test("distinct texts keep their order and their types", () => {
  const xml = '<r><a k="x">1</a><a k="">1<!---->2</a><a k="x">12</a><a k="X"/></r>';
  gives("distinct-values(//@k), distinct-values(//a)", ["x", "", "X", "1", "12", ""], { xml });
  gives("distinct-values(//a) instance of xs:untypedAtomic+, distinct-values(//a)[2]", [true, "12"], { xml });
  gives("distinct-values(//a/xs:token(@k)) instance of xs:token+", [true], { xml });
  gives("count(distinct-values((1 to 3000) ! string(. mod 1000)))", [1000]);
  const blind = "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";
  gives(`distinct-values(//@k, "${blind}")`, ["x", ""], { xml });
});

test("sort orders keys of one kind as it does mixed ones", () => {
  const xml = "<r><e><k>10</k></e><e><k>9</k></e><e/><e><k>1</k></e></r>";
  gives("sort(//e, (), function($e) { $e/k }) ! string()", ["", "1", "10", "9"], { xml });
  gives("sort(//e, (), function($e) { $e/k/xs:integer(.) }) ! string()", ["", "1", "9", "10"], { xml });
  serializes(
    "sort((9007199254740993, 9007199254740992.5, 0.5, 9007199254740992))",
    "0.5 9007199254740992 9007199254740992.5 9007199254740993",
  );
  gives("sort((xs:anyURI('b'), xs:untypedAtomic('c'), 'a'))", ["a", "b", "c"]);
  raises("sort((xs:untypedAtomic('1'), 2))", "XPTY0004");
});

test("JSON escapes exactly the characters that need it", () => {
  const query = prepare('declare variable $text external; serialize($text, map { "method": "json" })');
  for (let code = 0; code <= 0xffff; code++) {
    const text = String.fromCharCode(code);
    const json = query.first(undefined, { variables: { text } });
    assert.is(JSON.parse(json), text);
    assert.is(json.length > 3, /["\\/\p{Cc}\p{Cs}]/u.test(text), `U+${code.toString(16)}`);
  }
  assert.is(query.first(undefined, { variables: { text: "\u{1F600}" } }), '"\u{1F600}"');
});

test("an error that a try lets through has a stack trace, and so have the host's own", () => {
  const limit = Error.stackTraceLimit;
  const variables = { text: "x" };
  const cast =
    "declare variable $text external; try { try { xs:integer($text) } catch err:FOAR0001 { 0 } } catch err:XPTY0004 { 1 }";
  inEachMode(cast, { variables }, (run) => {
    const error = thrownBy(() => run("all"));
    assert.equal([error.code, error.location.column], ["FORG0001", 46]);
    assert.match(error.stack, /^XQueryError: cannot convert.*\n +at /);
  });
  const inner = prepare("1 idiv xs:integer(.)");
  const functions = { "local:host": () => [new Error("own").stack, thrownBy(() => inner.all("0")).stack] };
  const calling =
    "declare function local:host() external; try { local:host() ! contains(., '    at ') } catch * { () }";
  gives(calling, [true, true], { functions });
  assert.is(Error.stackTraceLimit, limit);
});

test.run();
