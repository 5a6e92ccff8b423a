import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { execByBacktracking } from "../../dist/runtime/regex/deep-regex.js";
import { translatePattern } from "../../dist/runtime/regex/translate.js";

/** In one mode only: all three call the same functions, and each call takes a good part of a second. */
function gives(source, expected, s) {
  assert.equal(prepare(source, { variables: { s: "xs:string" } }).all(undefined, { variables: { s } }), expected);
}

test("a repetition may take millions of characters beyond Latin-1", () => {
  const text = `${"я".repeat(9_000_000)}𠮷,b`;
  gives('matches($s, "^.*$")', [true], text);
  gives('replace($s, "^(\\w+)(.),", "$2"), tokenize($s, "[^,b]+")', ["𠮷b", "", ",b"], text);
  gives('analyze-string($s, "(.+),")//text() ! string-length()', [9_000_001, 1, 1], text);
});

test("so may the repetition of a group", () => {
  gives('replace($s, "^((a)|(b))*c", "$3$2")', ["b"], `${"ab".repeat(1_500_000)}c`);
});

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { depthSize: "small", withCrossShrink: true },
    fc.constantFrom(..."a b B 𠮷 . ^ $ \\n \\w \\] [ab] [^a] [\\]a-z-[b]] \\1 / -".split(" ")),
    tie("pattern").map((inner) => `(${inner})`),
    tie("pattern").map((inner) => `(?:${inner})`),
  ),
  piece: fc.tuple(tie("atom"), fc.constantFrom("", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{2,}", "{0,2}?")),
  branch: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.flat().join("")),
  pattern: fc.array(tie("branch"), { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|")),
}));

const texts = fc.array(fc.constantFrom("a", "a", "b", "B", "𠮷", "\n", "]"), { maxLength: 6 });

test("the matcher for such texts finds what JavaScript's finds", () => {
  const property = fc.property(pattern, fc.constantFrom("", "s", "m", "i"), texts, (written, mode, characters) => {
    const { source, flags } = translatePattern(`(b?)(?:${written})`, mode);
    const [regex, text] = [new RegExp(source, `${flags}d`), characters.join("")];
    const spans = (match) => match && Array.from(match, (_, group) => match.indices[group]);
    const expected = regex.exec(text);
    // V8 also tries an empty match between the halves of a surrogate pair.
    fc.pre(expected === null || text.slice(expected.index).isWellFormed());
    assert.equal(spans(execByBacktracking(regex, text, 0)), spans(expected));
  });
  fc.assert(property, { numRuns: 2000, seed: 20 });
});

test.run();
