import { test } from "uvu";
import { atRoot, fails, stylesheet, transforms } from "../support/stylesheet.js";

const rule = (attributes, body) => `<xsl:template ${attributes}>${body}</xsl:template>`;
const shows = (select) => `<xsl:value-of select="${select}"/>`;
const files = (modules) => ({ resolve: (uri) => modules[uri] && stylesheet(modules[uri]) });

test("priority decides, and then the later rule", () => {
  const rules = [
    rule('match="r/a"', "path"),
    rule('match="a"', "name"),
    rule('match="b"', "1"),
    rule('match="b"', "2"),
  ];
  transforms(rules.join(""), "path2", { xml: "<r><a/><b/></r>" });
});

test("import precedence comes before priority, and apply-imports goes down it", () => {
  const compile = files({
    "low.xsl": rule('match="doc" priority="9"', "low <xsl:apply-imports/>"),
    "high.xsl": rule('match="doc"', "high <xsl:apply-imports/>"),
  });
  const imports = '<xsl:import href="low.xsl"/><xsl:import href="high.xsl"/>';
  transforms(imports + rule('match="*"', "own <xsl:apply-imports/>"), "own high x", { compile, xml: "<doc>x</doc>" });
  transforms(imports + rule('match="*"', "own <xsl:next-match/>"), "own high x", { compile, xml: "<doc>x</doc>" });
});

test("next-match finds the current rule through a named template, but not through for-each", () => {
  const rules = rule('match="doc" priority="2"', '<xsl:call-template name="on"/>') + rule('match="doc"', "second");
  transforms(rules + rule('name="on"', "first <xsl:next-match/>"), "first second");
  fails(rule('match="doc"', '<xsl:for-each select="."><xsl:next-match/></xsl:for-each>'), "XTDE0560");
});

test("#current is the caller's mode, in a named template too", () => {
  const start = atRoot('<xsl:apply-templates mode="a"/><xsl:apply-templates mode="current"/>');
  const shared = rule('match="r" mode="#all"', '<xsl:call-template name="down"/>');
  const down = rule('name="down"', '<xsl:apply-templates mode="#current"/>');
  const leaves = rule('match="x" mode="a"', "A") + rule('match="x" mode="current"', "C");
  transforms(start + shared + down + leaves, "AC", { xml: "<r><x/></r>" });
});

test("parameters pass through built-in rules, and tunnel through templates", () => {
  const passing = '<xsl:with-param name="p" select="1"/><xsl:with-param name="t" select="2" tunnel="yes"/>';
  const taking = '<xsl:param name="p" select="0"/><xsl:param name="t" select="0" tunnel="yes"/>';
  const rules = rule('match="a"', `${taking}${shows("$p, $t")};<xsl:apply-templates/>`);
  transforms(atRoot(`<xsl:apply-templates>${passing}</xsl:apply-templates>`) + rules, "1 2;0 2;", {
    xml: "<r><a><a/></a></r>",
  });
});

test("a parameter is converted, and a required one must be passed", () => {
  const called = rule('name="t"', `<xsl:param name="n" as="xs:integer" required="yes"/>${shows("$n + 1")}`);
  const call = (value) => atRoot(`<xsl:call-template name="t">${value}</xsl:call-template>`);
  transforms(called + call('<xsl:with-param name="n">41</xsl:with-param>'), "42");
  fails(called + call('<xsl:with-param name="n" select="true()"/>'), "XTTE0590");
  fails(called + call(""), "XTSE0690");
});

test("position and size reach a template through calls", () => {
  const rules =
    rule('match="a"', '<xsl:call-template name="outer"/>') + rule('name="outer"', '<xsl:call-template name="inner"/>');
  transforms(rules + rule('name="inner"', `${shows("position()")}/${shows("last()")};`), "1/2;2/2;", {
    xml: "<r><a/><a/></r>",
  });
});

test("each built-in rule", () => {
  const xml = '<r k="v">t<a>u</a></r>';
  const results = {
    "shallow-copy": '<r k="v">tA</r>',
    "deep-copy": xml,
    "shallow-skip": "A",
    "deep-skip": "",
    "text-only-copy": "tA",
  };
  for (const [action, result] of Object.entries(results)) {
    transforms(`<xsl:mode on-no-match="${action}"/>${rule('match="a"', "A")}`, result, { xml });
  }
  fails('<xsl:mode on-no-match="fail"/>', "XTDE0555");
  fails(`<xsl:mode on-multiple-match="fail"/>${rule('match="doc"', "")}${rule('match="doc"', "")}`, "XTDE0540");
});

test("rules match atomic values and the members of arrays", () => {
  transforms(
    atRoot(`<xsl:apply-templates select="1, 'a', [2]"/>`) + rule('match=".[. instance of xs:integer]"', "n"),
    "nan",
  );
});

test("a run starts at a named template or in a mode", () => {
  const rules = rule('name="my:main"', "named") + rule('match="/" mode="m"', "in m");
  transforms(rules, "named", { initialTemplate: "Q{urn:my}main" });
  transforms(rules, "in m", { initialMode: "m" });
  fails(rules, "XTDE0040", { initialTemplate: "other" });
  fails(rules, "XTDE0045", { initialMode: "other" });
});

test("endless recursion and a circular variable are errors", () => {
  fails(rule('match="doc"', '<a><xsl:apply-templates select="."/></a>'), "XPDY0130");
  fails(`<xsl:variable name="a" select="$b"/><xsl:variable name="b" select="$a"/>${atRoot(shows("$a"))}`, "XTDE0640");
});

test("a full stack in a pattern is an error, not a failure to match", () => {
  const body = '<xsl:param name="n"/><xsl:sequence select="if ($n = 0) then 0 else 1 + my:depth($n - 1)"/>';
  const declared = `<xsl:function name="my:depth">${body}</xsl:function>`;
  fails(declared + rule('match="doc[my:depth(10000000) > 0]"', ""), "XPDY0130", { trees: ["native"] });
});

test("a template may have a great many variables between its instructions", () => {
  const steps = Array.from(
    { length: 1000 },
    (_, index) => `<xsl:variable name="v${index}" select="name(*)"/><a n="{$v${index}}"/>`,
  );
  transforms(atRoot(steps.join("")), '<a n="doc"/>'.repeat(1000), { trees: ["native"] });
});

test("a tail call takes no stack", () => {
  const again = '<xsl:call-template name="down"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template>';
  const body = `<xsl:choose><xsl:when test="$n = 0">done</xsl:when><xsl:otherwise>${again}</xsl:otherwise></xsl:choose>`;
  transforms(
    atRoot('<xsl:call-template name="down"/>') + rule('name="down"', `<xsl:param name="n" select="50000"/>${body}`),
    "done",
  );
});

test.run();
