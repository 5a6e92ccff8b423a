import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { launchChromium, skipWithoutChromium } from "../support/chromium.js";
import { ATOM, serve, stylesheet } from "./site.js";
import { Visitor } from "./visitor.js";

const browserTest = skipWithoutChromium(test);
const ENDLESS = "declare function local:f($n) { local:f(-$n) }; local:f(1)";
const you = new Visitor();
let site;
let browser;
let page;

test.after(async () => {
  await browser?.close();
  site?.server.kill();
});

browserTest("opens on an example that has run", async () => {
  [site, browser] = await Promise.all([serve(), launchChromium()]);
  ({ page } = await you.open(browser, site.address));
  assert.match(await you.result(), "<total>");
});

const EXAMPLES = {
  XPath: { Select: /^Burr grinder\nGoose/, "Stop early": /^true$/, "Atom feed": /15 October\n/ },
  XSLT: { "HTML page": /<h2>Price list/, "Group to CSV": /\nTamper,77\n/, "Import and keys": /"Ken" orders="17"/ },
  Schematron: { "Order rules": /^2:3: error \[email\]/, References: /Ken has only 17/ },
  XQuery: {
    "Exact money": /<decimal>\d+\.\d\d?<\/decimal>\s+<double>\d+\.\d{6,}</,
    "Hash join": /^Ada: \d+ orders\nBrendan: /,
    "Typed objects": /"price":89\.95/,
    "JSON lookup": /^\w+, day \d+\n/,
    "Tail call": /^500000500000$/,
    "Edit a file": /^-.*2\.14\.1.*\n\+.*2\.17\.1/m,
  },
};

browserTest("runs each example of each language", async () => {
  for (const [language, expectations] of Object.entries(EXAMPLES)) {
    await you.choose(language);
    assert.equal(await page.getByRole("navigation").getByRole("button").allTextContents(), Object.keys(expectations));
    for (const [title, expected] of Object.entries(expectations)) {
      await you.press(title);
      assert.match(await you.result(), expected);
      assert.equal(await you.messages(), [], title);
    }
  }
});

browserTest("shows the plan, the types, and the size in each language, and a benchmark", async () => {
  for (const [language, example, typed] of [
    ["Schematron", "Order rules", '"email" | "quantity"'],
    ["XSLT", "HTML page", "title?:"],
    ["XQuery", "Typed objects", "inStock: boolean;"],
  ]) {
    await you.choose(language);
    await you.press(example);
    await you.result();
    await page.getByRole("tab", { name: "JavaScript" }).click();
    await page.getByText(/KB, [\d.]+ KB gzipped/).waitFor();
    await page.keyboard.press("ArrowRight");
    await you
      .editor("Optimized plan")
      .getByText(/: (xs:|item|node|element|document)/)
      .first()
      .waitFor();
    await page.keyboard.press("ArrowRight");
    await you.editor("TypeScript type").getByText(typed).waitFor();
    await page.keyboard.press("Home");
  }
  await you.press("Benchmark");
  await page.getByRole("figure").waitFor();
  assert.match(await page.getByRole("figure").innerText(), /Compiled\s+[\d.,]+ .s\s+Interpreted\s+[\d.,]+ .s/);
});

browserTest("shows where a line of code came from, and downloads the module", async () => {
  await you.choose("XQuery");
  assert.is(await you.run("40 + count(//a)", "<r><a/><a/><b/></r>"), "42");
  await you.editor("Generated JavaScript").getByText("firstDescendant").first().hover();
  assert.match((await you.editor("Query").locator(".pointed").allTextContents()).join(""), /^(\/\/)?a$/);
  const [download] = await Promise.all([page.waitForEvent("download"), you.press("Download module")]);
  assert.match(readFileSync(await download.path(), "utf8"), 'from "xqc/runtime/v1"');
});

browserTest("shows an item a line with a count, maps and arrays as JSON, and markup as text", async () => {
  assert.is(await you.run("//p/text(), //@n", '<r><p>9.99</p><p n="1">35.50</p></r>'), "9.99\n35.50\n1");
  assert.match(await you.status(), /^3 items/);
  const data = 'map { "t": "War &amp; Peace", "p": 35.5e0 }, [[1, 2], [3]], <b>bold</b>';
  assert.is(await you.run(data), '{"t":"War & Peace","p":35.5}\n[[1,2],[3]]\n<b>bold</b>');
  await you.press("Copy");
  assert.is(await page.evaluate(() => navigator.clipboard.readText()), await you.result());
});

browserTest("has a field for each external variable", async () => {
  const query =
    "declare variable $min external; declare variable $unit as xs:string external := 'kg'; //p[. > $min] ! (. || $unit)";
  assert.match(await you.run(query, "<r><p>9</p><p>10</p></r>"), "Give $min a value");
  await page.getByLabel("$min").pressSequentially("9", { delay: 0 });
  assert.is(await you.result(), "10kg");
  await page.keyboard.type(".5");
  await page.getByLabel("$unit").fill("007");
  assert.equal([await you.result(), await page.getByLabel("$min").inputValue()], ["10007", "9.5"]);
});

browserTest("marks errors, goes to them, and shows warnings and traces", async () => {
  const underlined = async (name) => (await you.editor(name).locator(".cm-lintRange-error").allTextContents()).join("");
  assert.match(await you.run('1 +\nstring-lenght("a")'), "XPST0017");
  assert.match(await underlined("Query"), /^string-lenght/);
  await page.getByLabel("Result").getByRole("button").click();
  assert.equal(await you.cursor(), ["Query", 'string-lenght("a")']);
  assert.match(await you.run(".", '{"a": oops}'), "FOJS0001");
  assert.equal([await underlined("Query"), await underlined("Input")], ["", "oops"]);
  await page.getByLabel("Result").getByRole("button").click();
  assert.equal(await you.cursor(), ["Input", "oops}"]);
  await you.run('let $spare := 1 return trace(1 to 2, "seen")', "<a/>");
  assert.match((await you.messages()).join("\n"), /^warning .*never used\ntrace seen: 1, 2$/);
  assert.match(await you.run(""), "Type a query");
  assert.is(await page.locator('#status[data-state="failed"]').count(), 0);
});

browserTest("offers the namespace that a query misses", async () => {
  assert.is(await you.run("//entry/title/string()", ATOM), "");
  assert.match((await you.messages()).join(), "looks for <entry> in no namespace");
  await you.press("Use this namespace");
  assert.equal([await you.result(), await you.messages()], ["News", []]);
  await page.getByLabel("Default namespace").fill("");
  assert.is(await you.result(), "");
});

browserTest("reads files in the encodings that they were saved in", async () => {
  await you.run("if (. instance of map(*)) then ?name else string(.)");
  const declaring = (encoding, text) =>
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`, "latin1");
  for (const [name, bytes, expected] of [
    ["a.xml", declaring("ISO-8859-1", "caf\xe9"), "café"],
    ["b.xml", declaring("windows-1252", "\x80 \x93q\x94"), "€ “q”"],
    ["c.json", '\uFEFF{"name": "Zoë"}', "Zoë"],
    ["d.xml", Buffer.from("\uFEFF<a>wide</a>", "utf16le"), "wide"],
  ]) {
    await you.openFiles("Open a file", { [name]: bytes });
    await you.shows(expected);
  }
  assert.is(await you.run("?name", '\uFEFF{"name": "pasted"}'), "pasted");
});

browserTest("an endless query ends with its worker on Stop, and by itself otherwise", async () => {
  const [worker] = page.workers().slice(-1);
  await you.editor("Query").fill(ENDLESS.replace("f(1)", 'f(trace(1, "started"))'));
  await page.getByLabel("Messages").getByText("started").waitFor();
  await Promise.all([worker.waitForEvent("close"), you.press("Stop")]);
  assert.match(await you.result(), /^Stopped\./);
  assert.match(await you.run(ENDLESS), "time limit of 3 seconds");
  assert.is(await you.run("6 * 7"), "42");
});

browserTest("loses nothing to an example, to a reload, or to another visit", async () => {
  await you.run('"mine" || name(*)', "<own/>");
  await you.press("Tail call");
  await you.shows("500000500000");
  await page.goBack();
  await you.shows("mineown");
  await you.openFiles("Open a file", { "big.xml": `<big>${"<line>some text</line>\n".repeat(140_000)}</big>` });
  await you.shows("minebig");
  await you.editor("Query").fill("count(//line)");
  await page.reload();
  await you.shows("140000");
  await page.goto("about:blank");
  await page.goto(site.address);
  await you.shows("<total>");
  const drafts = page.getByLabel("Drafts");
  await drafts.selectOption(await drafts.getByText('"mine"').last().getAttribute("value"));
  await you.shows("mineown");
});

browserTest("reopens a link, also one of the first form, with nothing to undo", async () => {
  await you.choose("XPath");
  await you.run('/a || $mark || " #€"', "<a>𝄞</a>");
  await page.getByLabel("$mark").fill("!");
  await you.result();
  await you.press("Copy link");
  await page.getByText("Link copied").waitFor();
  const other = await new Visitor().open(browser, await page.evaluate(() => navigator.clipboard.readText()));
  assert.is(await other.result(), "𝄞! #€");
  await other.page.goto(
    `${site.address}#${deflateSync('["<b>{ /a/text() }</b>","<a>old</a>"]').toString("base64url")}`,
  );
  await other.shows("<b>old</b>");
  await other.editor("Query").press("Control+z");
  assert.is(await other.editor("Query").textContent(), "<b>{ /a/text() }</b>");
  await other.page.goto(page.url().slice(0, -8));
  await other.page.getByText("This link is damaged").waitFor();
  await other.page.context().close();
});

browserTest("opens a stylesheet with its imports and its input, and goes to an error in an import", async () => {
  await you.openFiles("Open files", {
    "lib.xsl": stylesheet(
      '<xsl:template match="a"><xsl:message>seen</xsl:message><xsl:value-of select="doc(\'rates.xml\') * ."/></xsl:template>',
    ),
    "rates.xml": "<rate>2</rate>",
    "data.xml": "<a>21</a>",
    "main.xsl": stylesheet('<xsl:import href="shared/lib.xsl"/><xsl:output method="text"/>'),
  });
  await you.shows("42");
  assert.equal([await page.getByLabel("Language").inputValue(), await you.messages()], ["xslt", ["message seen"]]);
  await you.press("lib.xsl");
  await you.editor("Query").fill(stylesheet('<xsl:variable name="v" select="nothing()"/>'));
  assert.match(await you.result(), "XPST0017");
  await you.press("stylesheet.xsl");
  await page.getByLabel("Result").getByRole("button").click();
  assert.match((await you.cursor())[1], /^nothing\(\)/);
});

browserTest("mends a stylesheet's namespace, and notices a stylesheet that is pasted as a query", async () => {
  await you.choose("XQuery");
  await you.run(stylesheet('<xsl:output method="text"/><xsl:template match="entry">found</xsl:template>'), ATOM);
  await you.press("Switch to XSLT");
  await you.shows("News");
  await you.press("Use this namespace");
  assert.is(await you.result(), "found");
});

browserTest("previews HTML, in which nothing runs or loads", async () => {
  const at = (name) => `${site.address}${name}`;
  const html = `<html><head><link rel="stylesheet" href="${at("a.css")}"/><meta http-equiv="refresh" content="0;url=${at("b")}"/></head>
    <body onload="document.body.textContent = 'ran'"><script>document.body.textContent = "ran"</script>
    <img src="${at("c.png")}"/><iframe src="${at("d")}"/><a href="${at("e")}">safe</a></body></html>`;
  await you.run(stylesheet(`<xsl:template match="/">${html}</xsl:template>`), "<a/>");
  const preview = page.getByTitle("Preview");
  assert.is(await preview.getAttribute("sandbox"), "");
  await preview.contentFrame().getByText("safe").waitFor();
  assert.is((await preview.contentFrame().locator("body").innerText()).trim(), "safe");
  assert.equal(you.mishaps, []);
});

browserTest("marks findings on their lines of the input, and keeps a person's input in another language", async () => {
  await you.editor("Input").fill("<r>\n<full>x</full>\n<void/>\n</r>");
  assert.is(await you.choose("Schematron"), "3:1: warning void is empty.\n");
  assert.equal(await you.editor("Input").locator(".marked-warning").allTextContents(), ["<void/>"]);
  await page.getByLabel("Result").getByRole("button").click();
  assert.equal(await you.cursor(), ["Input", "<void/></r>"]);
  await page.getByRole("tab", { name: "Documents" }).click();
  await page.getByText("svrl:successful-report").waitFor();
});

browserTest("shows the result on a phone's first screen, and has thrown nothing and asked for nothing", async () => {
  await page.setViewportSize({ width: 390, height: 720 });
  for (const [language, example] of [
    ["XSLT", "Import and keys"],
    ["XQuery", "Typed objects"],
  ]) {
    await you.choose(language);
    await you.press(example);
    await you.result();
    await page.evaluate(() => scrollTo(0, 0));
    assert.ok((await page.getByLabel("Result").boundingBox()).y < 620);
    assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  }
  assert.equal(you.mishaps, []);
});

test.run();
