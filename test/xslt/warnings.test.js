import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";

function warningsOf(templates, attributes = "") {
  const rules = templates.map((each) => `<xsl:template ${each}/>`).join("\n");
  const source = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" ${attributes}>\n${rules}</xsl:stylesheet>`;
  return compile(source, { language: "xslt" }).warnings.map(({ location, message }) => `${location.line}: ${message}`);
}

function warns(templates, attributes, expected) {
  const warnings = warningsOf(templates, attributes);
  assert.is(warnings.length, 1, warnings.join("\n"));
  assert.match(warnings[0], expected);
}

const ATOM = `xmlns="urn:atom" xmlns:a="urn:atom"`;

test("a name in no namespace beside a default namespace is pointed out once", () => {
  warns([`match="a:feed"`, `match="a:feed/entry"`, `match="title"`], ATOM, /^3: "entry" .* xmlns="urn:atom"/);
});

test("but not where the author has chosen", () => {
  assert.equal(warningsOf([`match="a:entry | @id | * | text() | Q{}entry"`], ATOM), []);
  assert.equal(warningsOf([`match="entry"`], `${ATOM} xpath-default-namespace=""`), []);
  assert.equal(warningsOf([`match="entry"`], `${ATOM} xpath-default-namespace="urn:atom"`), []);
  assert.equal(warningsOf([`match="entry"`]), []);
});

test("two rules that always conflict are pointed out at the one that loses", () => {
  warns([`match="a[@k = 1]"`, `match="b | child::a[ @k=1 ]"`], "", /^2: .* line 3/);
  warns([`match="a/b"`, `match="b" priority="0.5"`], "", /^2: .* line 3/);
  warns([`match="a" mode="m n"`, `match="a" mode="#all"`], "", /^2: .* line 3/);
});

test("but not two that a mode, a priority or a predicate tells apart", () => {
  assert.equal(warningsOf([`match="a"`, `match="a" mode="m"`, `match="a" priority="1"`]), []);
  assert.equal(warningsOf([`match="a[@k = 1]"`, `match="a[@k = 2]"`, `match="b/a"`, `match="a | a"`]), []);
});

test.run();
