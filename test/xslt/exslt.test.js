import { test } from "uvu";
import { atRoot, fails, transforms } from "../support/stylesheet.js";

const xml = "<r><n>1</n><n>2</n><n>9</n><n>1</n><m>a</m><m>b</m><d>P1D</d><d>PT25H</d></r>";

/** Each expression's items, with commas between, in an XSLT 1.0 stylesheet. */
function evaluates(answers, declarations = "") {
  const lines = Object.keys(answers).map((select) => `<xsl:value-of select="${select}" separator=","/>|`);
  transforms(declarations + atRoot(lines.join("")), `${Object.values(answers).join("|")}|`, { xml, version: "1.0" });
}

test("common", () => {
  const answers = {
    "exsl:node-set($t)/a": "1,2",
    "exsl:node-set('x')/self::text()": "x",
    "exsl:object-type(1)": "number",
    "exsl:object-type('')": "string",
    "exsl:object-type(//none)": "node-set",
  };
  evaluates(answers, '<xsl:variable name="t"><a>1</a><a>2</a></xsl:variable>');
});

test("strings", () => {
  evaluates({
    "str:tokenize(' a b  c')": "a,b,c",
    "str:tokenize('2001-06T11]', '-T]')": "2001,06,11",
    "str:tokenize('a😀', '')": "a,😀",
    "str:split('a, b, , c', ', ')[1]/following-sibling::token": "b,c",
    "str:concat(//n)": "1291",
    "str:replace('1 2 9', //n, //m)": "a b ",
    "str:replace('a.b.', '.', '$1')": "a$1b$1",
    "str:replace('abc', '', '-')": "a-b-c",
    "str:padding(5, 'ab')": "ababa",
    "str:padding(-1)": "",
    "str:align('ab', '-----', 'center')": "-ab--",
    "str:align('abcdef', '---')": "abc",
    "str:encode-uri('a b/é', false())": "a%20b/%C3%A9",
    "str:encode-uri('a b/é', true())": "a%20b%2F%C3%A9",
    "str:decode-uri('a%20%C3%A9%zz')": "a é%zz",
  });
  fails(atRoot('<xsl:value-of select="str:padding(1e12)"/>'), "XPDY0130");
});

test("sets", () => {
  evaluates({
    "set:distinct(//n)": "1,2,9",
    "set:difference(//n, //n[2])": "1,9,1",
    "set:intersection(//n, /r/*[3])": "9",
    "set:leading(//n, //n[3])": "1,2",
    "set:trailing(//n, //n[3])": "1",
    "set:leading(//n, //m)": "",
    "set:has-same-node(//n, //m)": "false",
  });
});

test("math", () => {
  evaluates({
    "math:max(//n)": "9",
    "math:min(//n | //m)": "NaN",
    "math:lowest(//n)": "1,1",
    "math:sqrt(//n[3])": "3",
    "math:abs('-2')": "2",
    "math:power(2, 10)": "1024",
    "math:constant('PI', 5)": "3.141",
    "math:random() = math:random()": "false",
  });
});

test("dates", () => {
  evaluates({
    "date:date('2001-02-03T04:05:06+01:00')": "2001-02-03+01:00",
    "date:year('x')": "NaN",
    "date:month-name('2001-09')": "September",
    "date:week-in-year('2005-01-02')": "53",
    "date:week-in-month('2001-04-30')": "6",
    "date:day-in-week('2001-02-04')": "1",
    "date:leap-year('1900')": "false",
    "date:add('2001-01-31', 'P1M')": "2001-02-28",
    "date:add('2001', 'P1M')": "2001-02",
    "date:add('2001-01-31T23:00:00Z', 'PT2H')": "2001-02-01T01:00:00Z",
    "date:add-duration('P1M', '-P1D')": "",
    "date:difference('2001-01-01', '2001-03-01')": "P59D",
    "date:duration(90061.5)": "P1DT1H1M1.5S",
    "date:seconds('1970-01-02')": "86400",
    "date:sum(//d)": "P2DT1H",
  });
  const now = "2020-02-29T10:00:00Z";
  transforms(atRoot('<xsl:value-of select="date:date-time(), date:day-name()"/>'), `${now} Saturday`, { now });
});

test("func:function has optional parameters and its caller's focus", () => {
  const functions = `
    <func:function name="my:add"><xsl:param name="a"/><xsl:param name="b" select="$a + 10"/><func:result select="$a + $b"/></func:function>
    <func:function name="my:place"><func:result><xsl:value-of select="concat(., position())"/></func:result></func:function>
    <func:function name="my:factorial"><xsl:param name="n"/>
      <xsl:if test="$n = 0"><func:result select="1"/></xsl:if>
      <xsl:if test="$n > 0"><func:result select="$n * my:factorial($n - 1)"/></xsl:if>
    </func:function>`;
  evaluates(
    { "my:add(1)": "12", "my:add(1, 2)": "3", "//m[my:place() = 'b2']": "b", "my:factorial(5)": "120" },
    functions,
  );
});

test.run();
