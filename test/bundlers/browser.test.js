import { createServer } from "node:http";
import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import xqc from "xqc/esbuild";
import { launchChromium, skipWithoutChromium } from "../support/chromium.js";
import { scratchProject } from "../support/scratch.js";

const PAGE = '<!doctype html><div>one</div><div>two</div><script type="module" src="/page.js"></script>';

const FILES = {
  "divs.xq": "//div",
  "page.js": `import divs from "./divs.xq";
    import { interpret, prepare } from "xqc";
    const results = { own: divs(document)[1] === document.querySelectorAll("div")[1] };
    try { prepare("1"); } catch (error) { results.refusal = error.name; }
    document.body.append(document.createElement("div"));
    results.counts = [divs(document).length, interpret("count(//div)").first(document)];
    new Worker("/worker.js", { type: "module" }).onmessage = ({ data }) => {
      document.title = JSON.stringify({ ...results, worker: data });
    };`,
  "worker.js": `import divs from "./divs.xq"; import { parseXml } from "xqc/runtime";
    postMessage(divs(parseXml("<r><div>three</div></r>"))[0].textContent);`,
};

skipWithoutChromium(test)("under a Content-Security-Policy, queries run on the live page and in a worker", async () => {
  const project = scratchProject(FILES);
  const entryPoints = ["page.js", "worker.js"].map(project.path);
  await build({ entryPoints, bundle: true, format: "esm", outdir: project.path("out"), plugins: [xqc()] });
  const server = createServer(({ url }, response) => {
    const isScript = url.endsWith(".js");
    response.setHeader("Content-Security-Policy", "default-src 'self'");
    response.setHeader("Content-Type", isScript ? "text/javascript" : "text/html");
    response.end(isScript ? project.read(`out${url}`) : PAGE);
  });
  const browser = await launchChromium();
  try {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.locator("title").waitFor({ state: "attached" });
    assert.equal(JSON.parse(await page.title()), {
      own: true,
      refusal: "XQueryError",
      counts: [3, 3],
      worker: "three",
    });
  } finally {
    await browser.close();
    server.close();
  }
});

test.run();
