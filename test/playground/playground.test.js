import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { projectFolder } from "../../scripts/processes.js";
import { launchChromium, skipWithoutChromium } from "../support/chromium.js";

const browserTest = skipWithoutChromium(test);
const pageErrors = [];
const foreignRequests = [];
let server;
let browser;
let address;
let page;

async function openPage(url) {
  const opened = await browser.newPage();
  opened.on("pageerror", (error) => pageErrors.push(error.message));
  opened.on("request", (request) => {
    if (!request.url().startsWith(address) && !request.url().startsWith("blob:")) foreignRequests.push(request.url());
  });
  await opened.goto(url);
  return opened;
}

const editor = (name, on = page) => on.getByRole("textbox", { name, exact: true });
const press = (name) => page.getByRole("button", { name }).click();

async function result(on = page) {
  await on.locator('[aria-label="Result"][aria-busy="false"]').waitFor();
  return on.getByLabel("Result").textContent();
}

async function run(query, input = "") {
  await editor("Input").fill(input);
  await editor("Query").fill(query);
  return result();
}

async function start() {
  const env = { ...process.env, PORT: "0" };
  server = spawn(process.execPath, ["scripts/playground.js"], {
    cwd: projectFolder,
    env,
    stdio: ["ignore", "pipe", 2],
  });
  const lines = createInterface(server.stdout);
  const [line] = await Promise.race([once(lines, "line"), once(lines, "close")]);
  address = /http:\S+/.exec(line)?.[0];
  assert.ok(address, "the server gives its address");
  browser = await launchChromium();
  page = await openPage(address);
}

test.after(async () => {
  await browser?.close();
  server?.kill();
});

browserTest("opens on an example that has run", async () => {
  await start();
  assert.match(await result(), "<total>");
});

browserTest("runs each example", async () => {
  const expectations = new Map([
    ["Exact money", /<decimal>\d+\.\d\d?<\/decimal>\s+<double>\d+\.\d{6,}</],
    ["Hash join", /^Ada: \d+ orders\nBrendan: /],
    ["Typed objects", /"price": ?89\.95/],
    ["JSON lookup", /^\w+, day \d+\n/],
    ["Tail call", /^500000500000$/],
  ]);
  assert.equal(await page.getByRole("navigation").getByRole("button").allTextContents(), [...expectations.keys()]);
  for (const [title, expected] of expectations) {
    await press(title);
    assert.match(await result(), expected);
  }
});

browserTest("shows the plan with its rewrites, by keyboard", async () => {
  await press("Hash join");
  await result();
  await page.getByRole("tab", { name: "JavaScript" }).press("ArrowRight");
  await editor("Optimized plan").getByText("JoinIndex").waitFor();
  assert.match(await page.getByLabel("Rewrites").textContent(), "hash-join");
  await page.keyboard.press("Home");
});

browserTest("shows the inferred type", async () => {
  await press("Typed objects");
  await result();
  await page.getByRole("tab", { name: "TypeScript" }).click();
  await editor("TypeScript type").getByText("inStock: boolean;").waitFor();
  await page.keyboard.press("Home");
});

browserTest("shows the result and the code of a typed query, and where a line came from", async () => {
  await run("", "<r><a/><a/><b/></r>");
  await editor("Query").pressSequentially("40 + count(//a)");
  assert.is(await result(), "42");
  await editor("Generated JavaScript").getByText("firstDescendant").first().hover();
  assert.match((await editor("Query").locator(".pointed").allTextContents()).join(""), /^(\/\/)?a$/);
});

browserTest("draws compiled against interpreted", async () => {
  await press("Benchmark");
  await page.getByRole("figure").waitFor();
  assert.match(await page.getByRole("figure").innerText(), /Compiled\s+[\d.,]+ .s\s+Interpreted\s+[\d.,]+ .s/);
});

browserTest("downloads the module", async () => {
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download module")]);
  assert.match(readFileSync(await download.path(), "utf8"), 'from "xqc/runtime/v1"');
});

browserTest("underlines errors in the query and in the input", async () => {
  const underlined = async (name) => (await editor(name).locator(".cm-lintRange-error").allTextContents()).join("");
  assert.match(await run('1 + string-lenght("a")'), "XPST0017");
  assert.match(await underlined("Query"), /^string-lenght/);
  assert.match(await run(".", '{"a": oops}'), "FOJS0001");
  assert.equal([await underlined("Query"), await underlined("Input")], ["", "oops"]);
  assert.match(await run(".", "<a></b>"), "FODC0006");
  assert.ok(await underlined("Input"));
});

browserTest("shows markup as text, and values that XML cannot hold", async () => {
  assert.is(await run("<b>bold</b>"), "<b>bold</b>");
  assert.is(await run('map { "a": 1 }'), 'map{"a":1}');
});

browserTest("opens a file", async () => {
  await run("?name");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press("Open a file")]);
  await chooser.setFiles({ name: "a.json", mimeType: "application/json", buffer: Buffer.from('{"name": "Zoë"}') });
  await page.getByLabel("Result").getByText("Zoë").waitFor();
});

browserTest("survives an endless query", async () => {
  assert.match(await run("declare function local:f($n) { local:f(-$n) }; local:f(1)"), "time limit");
  assert.is(await run("6 * 7"), "42");
});

browserTest("reopens a shared link, and says when one is damaged", async () => {
  await run('/a || " #€"', "<a>𝄞</a>");
  await press("Copy link");
  await page.getByText(/Link copied|Copy the link/).waitFor();
  const reopened = await openPage(page.url());
  assert.is(await result(reopened), "𝄞 #€");
  assert.is(await editor("Input", reopened).textContent(), "<a>𝄞</a>");
  await reopened.goto(page.url().slice(0, -8));
  await reopened.getByText("This link is damaged").waitFor();
});

browserTest("fits a phone, and has thrown nothing and asked no other server", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.equal([...pageErrors, ...foreignRequests], []);
});

test.run();
