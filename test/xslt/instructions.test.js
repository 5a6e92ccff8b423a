import { test } from "uvu";
import { atRoot, fails, transforms } from "../support/stylesheet.js";

const shows = (select) => `<xsl:value-of select="${select}"/>`;
const gives = (body, result, setting) => transforms(atRoot(body), result, setting);
const xml = '<r><i k="b" n="10"/><i k="a" n="9"/><i k="b" n="2"/></r>';

test("atomic values of neighbouring instructions are spaced, and text is not", () => {
  gives('<a><xsl:sequence select="1"/><xsl:sequence select="2"/>x<xsl:sequence select="3"/></a>', "<a>1 2x3</a>");
  gives(shows("//text(), 1"), "ab 1", { xml: "<r>a<b/>b</r>" });
  gives(shows("//@n"), "10", { xml, version: "1.0" });
});

test("a later attribute replaces an earlier one, but none may follow a child", () => {
  const set = '<xsl:attribute-set name="s"><xsl:attribute name="x">1</xsl:attribute></xsl:attribute-set>';
  transforms(set + atRoot('<a xsl:use-attribute-sets="s" x="2"/>'), '<a x="2"/>');
  fails(atRoot('<a><b/><xsl:attribute name="x"/></a>'), "XTDE0410");
});

test("comments and processing instructions are mended", () => {
  gives(
    '<xsl:comment>a--b-</xsl:comment><xsl:processing-instruction name="p">?></xsl:processing-instruction>',
    "<!--a- -b- --><?p ? >?>",
  );
});

test("a copy is a new node, with or without its namespaces", () => {
  const variable = '<xsl:variable name="c" as="element()"><xsl:copy-of select="r/*"/></xsl:variable>';
  const spaced = { xml: '<r xmlns:p="u"><a><b/></a></r>' };
  gives(variable + shows("$c is r/a, exists($c/..)"), "false false", spaced);
  gives('<xsl:copy-of select="r/a"/>', '<a xmlns:p="u"><b/></a>', spaced);
  gives('<xsl:copy-of select="r/a" copy-namespaces="no"/>', "<a><b/></a>", spaced);
});

test("sorting, with attributes that are constant or computed", () => {
  const sorted = (keys) => `<xsl:for-each select="//i">${keys}${shows("@n")};</xsl:for-each>`;
  gives(sorted('<xsl:sort select="@n"/>'), "10;2;9;", { xml });
  gives(sorted('<xsl:sort select="@k"/><xsl:sort select="@n" data-type="number"/>'), "9;2;10;", { xml });
  gives(
    sorted(`<xsl:sort select="@n" data-type="{'number'}" order="{if (r) then 'descending' else ''}"/>`),
    "10;9;2;",
    { xml },
  );
  fails(atRoot(`<xsl:perform-sort select="1, 'a'"><xsl:sort/></xsl:perform-sort>`), "XTDE1030");
});

test("the four ways of grouping", () => {
  const grouped = (way) =>
    `<xsl:for-each-group select="//i" ${way}>${shows("position(), last(), current-group()/@n")};</xsl:for-each-group>`;
  gives(grouped('group-by="@k"'), "1 2 10 2;2 2 9;", { xml });
  gives(grouped('group-adjacent="@n > 5"'), "1 2 10 9;2 2 2;", { xml });
  gives(grouped(`group-starting-with="i[@k = 'a']"`), "1 2 10;2 2 9 2;", { xml });
  gives(grouped(`group-ending-with="i[@k = 'a']"`), "1 2 10 9;2 2 2;", { xml });
  fails(atRoot(shows("current-group()")), "XTDE1061");
});

test("a called template sees the captured substrings", () => {
  const parts =
    '<xsl:matching-substring><xsl:call-template name="t"/></xsl:matching-substring><xsl:non-matching-substring>-</xsl:non-matching-substring>';
  const analysis = `<xsl:analyze-string select="'a1b22'" regex="(\\d)+">${parts}</xsl:analyze-string>`;
  transforms(`${atRoot(analysis)}<xsl:template name="t">${shows("regex-group(1)")}</xsl:template>`, "-1-2");
});

const summing = (items, body) =>
  `<xsl:iterate select="${items}"><xsl:param name="sum" select="0"/><xsl:on-completion select="$sum"/>${body}</xsl:iterate>`;
const next = (value) => `<xsl:next-iteration><xsl:with-param name="sum" select="${value}"/></xsl:next-iteration>`;

test("iterate carries parameters, sees outer variables, and breaks", () => {
  gives(`<xsl:variable name="by" select="count(//i)"/>${summing("1 to 4", next("$sum + . * $by"))}`, "30", { xml });
  gives(summing("1 to 9", '<xsl:sequence select="."/><xsl:if test=". = 2"><xsl:break select="0"/></xsl:if>'), "1 2 0");
  fails(atRoot(summing("1", "<xsl:break/>x")), "XTSE3120");
});

test("a try within iterate catches only its own turn's error", () => {
  gives(summing("1, 0, 2", `<xsl:try>${next("$sum + 2 idiv .")}<xsl:catch>caught </xsl:catch></xsl:try>`), "caught 3");
});

test("iterate takes no stack, whether its items are written or stored", () => {
  const loop = summing("1 to 50000", `<xsl:sequence select="."/>${next("$sum + 1")}`);
  gives(
    `<xsl:variable name="all" as="xs:integer*">${loop}</xsl:variable>${shows("count($all), $all[last()]")}`,
    "50001 50000",
  );
});

test("conditional content", () => {
  const list = (items) =>
    `<a><xsl:on-non-empty>[</xsl:on-non-empty><xsl:copy-of select="${items}"/><xsl:on-empty>none</xsl:on-empty></a>`;
  gives(list("doc") + list("other"), "<a>[<doc/></a><a>none</a>");
  gives("<xsl:where-populated><a/><b>x</b></xsl:where-populated>", "<b>x</b>");
});

test("merging", () => {
  const source = (name, items) =>
    `<xsl:merge-source name="${name}" select="${items}"><xsl:merge-key select="."/></xsl:merge-source>`;
  const action = `<xsl:merge-action>${shows("current-merge-key(), count(current-merge-group('b'))")};</xsl:merge-action>`;
  gives(`<xsl:merge>${source("a", "1, 3")}${source("b", "2, 3, 3")}${action}</xsl:merge>`, "1 0;2 1;3 2;");
  fails(atRoot(`<xsl:merge>${source("b", "2, 1")}${action}</xsl:merge>`), "XTDE2220");
});

test("an accumulator's values, on the input and on a copy", () => {
  const sum =
    '<xsl:accumulator name="s" initial-value="0"><xsl:accumulator-rule match="i" select="$value + @n"/></xsl:accumulator>';
  const reads = atRoot(shows("//i/accumulator-before('s'), copy-of(//i[2])/accumulator-after('s')"));
  transforms(`<xsl:mode use-accumulators="s"/>${sum}${reads}`, "10 19 21 19", { xml });
  fails(sum + reads, "XTDE3362", { xml });
});

test("a function that is not new each time gives the same nodes for the same arguments", () => {
  const declared = '<xsl:function name="my:f" new-each-time="no"><xsl:param name="n"/><e/></xsl:function>';
  transforms(declared + atRoot(shows("my:f(1) is my:f(1), my:f(1) is my:f('1')")), "true false");
});

test("an extension is an error only if it is reached", () => {
  const setting = { version: "1.0" };
  gives(`<xsl:if test="other">${shows("my:missing()")}<exsl:missing/></xsl:if>ok`, "ok", setting);
  gives("<exsl:missing><xsl:fallback>fell back</xsl:fallback></exsl:missing>", "fell back", setting);
  fails(atRoot(shows("my:missing()")), "XTDE1425", setting);
});

test("with xpath1Numbers, version 1.0 writes and sums numbers as XPath 1.0 did", () => {
  const values = ["1000 * 1000", "concat(1 div 0, 0 * -1)", "substring(1 div 10000000, 1)", "string(sum(//@k))"];
  const body = `<a n="{sum(//@n) * 100000}">${values.map(shows).join(";")}</a>`;
  const setting = { xml, version: "1.0" };
  gives(body, '<a n="2100000">1000000;Infinity0;0.0000001;NaN</a>', { ...setting, compile: { xpath1Numbers: true } });
  gives(shows(values[0]), "1.0E6", setting);
});

test.run();
