import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { gives, raises, serializes } from "../support/query.js";

const DECLARED = { text: "xs:string", pattern: "xs:string", flags: "xs:string" };

/** Tries the pattern both as a literal and as a variable. */
function matches(text, pattern, flags, expected) {
  const setting = { declared: DECLARED, variables: { text, pattern, flags } };
  gives(`matches($text, "${pattern}", "${flags}"), matches($text, $pattern, $flags)`, [expected, expected], setting);
}

test("escapes have XML Schema's meanings", () => {
  matches("٣", "^\\d$", "", true);
  matches("_", "\\w", "", false);
  matches("é+", "^\\w+$", "", true);
  matches("\u00a0", "\\s", "", false);
  matches("x-1", "^\\i\\c*$", "", true);
  matches("1", "[\\I]", "", true);
  matches("λ", "\\p{IsGreek}", "", true);
  matches("λ", "[^\\P{IsBasicLatin}]", "", false);
  matches("🐝", "^.$", "", true);
});

test("classes subtract", () => {
  matches("e", "[a-z-[aeiou]]", "", false);
  matches("e", "[a-z-[aeiou-[e]]]", "", true);
  matches("bc-", "^[^a-[d]]{2}[x-]$", "", true);
});

test("the flags", () => {
  matches("a\nb", "a.b", "", false);
  matches("a\nb", "a.b", "s", true);
  matches("a\u2028b", "a.b", "", true);
  matches("a\nb", "^b$", "m", true);
  matches("a\rb", "^b$", "m", false);
  matches("a\n", "^$", "m", false);
  matches("ab c", "a b[ ]c", "x", true);
  matches("A.(", "a.(", "qi", true);
  raises("matches('a', 'a', 'g')", "FORX0001");
});

test("ignoring case affects characters and ranges, but no category", () => {
  matches("\u212a", "[a-z]", "i", true);
  matches("Q", "[^q]", "i", false);
  matches("a", "\\p{Lu}", "i", false);
  matches("Mum", "^(m)u\\1$", "i", true);
});

test("a back-reference takes only the digits that name a group", () => {
  matches("aa1", "^(a)\\11$", "", true);
  matches("b", "^(a)?b\\1$", "", true);
});

test("what only JavaScript allows is refused", () => {
  for (const pattern of [
    "(?=a)",
    "\\b",
    "a{,2}",
    "a{2,1}",
    "a**",
    "[]",
    "[b-a]",
    "(a\\1)",
    "\\p{Nope}",
    "(",
    "]",
    "\\",
  ]) {
    raises(`matches("a", "${pattern}")`, "FORX0002");
  }
});

test("replace", () => {
  gives("replace('tea', '(e)(x)?', '[$0$1$2$7$10]'), replace('a', 'a', '\\$1\\\\')", ["t[eee0]a", "$1\\"]);
  gives("replace('a.b', '.', '$&amp;\\', 'q'), replace((), 'a', 'b')", ["a$&\\b", ""]);
  gives(`replace('${"a".repeat(100)}b', '${"(a)".repeat(100)}(b)', '$101$1')`, ["ba"]);
  raises("replace('a', 'a', '$')", "FORX0004");
  raises("replace('a', 'a', '\\n')", "FORX0004");
  raises("replace('a', 'b*', 'c')", "FORX0003");
  raises("replace(., 'a', 'bbbbbbbb')", "XPDY0130", { input: "aaaa", limits: { stringLength: 20 } });
});

test("tokenize", () => {
  gives("tokenize(',a;;b', '(,)|(;)'), tokenize('', ',')", ["", "a", "", "b"]);
  gives("tokenize('  a &#10;b '), tokenize(' ')", ["a", "b"]);
});

test("analyze-string nests its groups", () => {
  serializes(
    "analyze-string('<ab>', '((a)(x)?)b()')",
    '<analyze-string-result xmlns="http://www.w3.org/2005/xpath-functions"><non-match>&lt;</non-match>' +
      '<match><group nr="1"><group nr="2">a</group></group>b<group nr="4"/></match>' +
      "<non-match>&gt;</non-match></analyze-string-result>",
  );
});

test("a literal pattern is translated at compile time, and fails only if it runs", () => {
  assert.not.match(compile("replace(., '\\d+', '$0')").code, /prepare/);
  gives("if (. = 'x') then matches(., '(') else 'fine'", ["fine"], { input: "y" });
});

test.run();
