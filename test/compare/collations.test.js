import { test } from "uvu";
import { gives, raises } from "../support/query.js";

const HTML = "'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive'";
const uca = (parameters) => `'http://www.w3.org/2013/collation/UCA?${parameters}'`;
const PRIMARY = uca("strength=primary");

test("the HTML collation folds ASCII letters only", () => {
  gives(`compare("Ab", "aB", ${HTML}), compare("É", "é", ${HTML})`, [0, -1]);
  gives(`substring-after("xABy", "ab", ${HTML}), distinct-values(("a", "A", "b"), ${HTML})`, ["y", "a", "b"]);
});

test("UCA honours its parameters", () => {
  gives(`compare("é", "E", ${PRIMARY}), compare("é", "E", ${uca("strength=secondary")})`, [0, 1]);
  gives(`compare("a10", "a9", ${uca("numeric=yes")}), compare("a", "A", ${uca("caseFirst=upper")})`, [1, 1]);
  gives(`compare("côte", "coté", ${uca("backwards=yes")}), compare("côte", "coté", ${uca("")})`, [-1, 1]);
  gives(`compare("a-b", "ab", ${uca("alternate=blanked")})`, [0]);
});

test("UCA matches substrings", () => {
  gives(`substring-before("Die Straße hier", "STRASSE", ${PRIMARY})`, ["Die "]);
  gives(`starts-with("Émile", "em", ${PRIMARY}), ends-with("café", "FE", ${PRIMARY})`, [true, true]);
  gives(`contains("abc", "d", ${PRIMARY})`, [false]);
});

test("the default collation governs comparisons, joins, groups and sorts", () => {
  const prolog = `declare default collation ${PRIMARY};`;
  gives(`${prolog} ("a", "b", "c", "d", "e") = ("v", "w", "x", "y", "É")`, [true]);
  gives(`${prolog} for $a in ("A", "É"), $b in ("e", "a", "à") where $a = $b return $a || $b`, ["Aa", "Aà", "Ée"]);
  gives(`${prolog} for $s in ("b", "É", "B", "e") group by $k := $s order by $k return string-join($s)`, ["bB", "Ée"]);
});

test("collation keys compare as their strings do", () => {
  const words = "(1 to 300) ! codepoints-to-string((97 + . * 7 mod 26, 65 + . * . mod 26))";
  const sorted = (key) => `(for $w in ${words} stable order by ${key} return $w)`;
  gives(`deep-equal(${sorted(`collation-key($w, ${PRIMARY})`)}, ${sorted(`$w collation ${PRIMARY}`)})`, [true]);
  gives(`collation-key("é", ${PRIMARY}) eq collation-key("E", ${PRIMARY})`, [true]);
  gives(`collation-key("\uFFFD") lt collation-key("\u{10000}")`, [true]);
});

test("a collation that cannot be honoured is an error", () => {
  raises("compare('a', 'b', 'urn:unknown')", "FOCH0002");
  raises(`compare('a', 'b', ${uca("fallback=no;reorder=Grek")})`, "FOCH0002");
  gives(`compare('a', 'b', ${uca("reorder=Grek")})`, [-1]);
});

test.run();
