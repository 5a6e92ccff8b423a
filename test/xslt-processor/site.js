// The pages of the tests, served on two origins.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { projectFolder } from "../../scripts/processes.js";

const stylesheet = (content) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${content}</xsl:stylesheet>`;

const feed = (href, before = "") => `<?xml version="1.0"?>${before}
<?xml-stylesheet type='text/xsl' href="${href}"?>
<rss><script xmlns="http://www.w3.org/1999/xhtml" src="/polyfill.js"/><item>One</item><item>Two &lt;br></item></rss>`;

const FEED_STYLESHEET = stylesheet(`<xsl:import href="parts.xsl"/>
  <xsl:template match="/"><html>
    <head>
      <title>Feed</title><style>li { width: 70px }</style>
      <script src="/first.js"/><script src="/deferred.js" defer="defer"/><script>steps.push("inline")</script>
    </head>
    <body onload="steps.push('load')">
      <xsl:call-template name="part"/>
      <ul><xsl:for-each select="rss/item"><li><xsl:value-of select="."/></li></xsl:for-each></ul>
      <script src="/last.js"/>
    </body>
  </html></xsl:template>`);

const FILES = {
  "/page.html": '<!doctype html><script src="/class.js"></script><body>',
  "/polyfilled.html": '<!doctype html><script src="/polyfill.js"></script><body>',
  "/data.xml": "<d>data</d>",
  "/feed.xml": feed("style/feed.xsl?a&amp;b"),
  "/broken.xml": feed("style/broken.xsl", '<?xml-stylesheet href="style/feed.xsl" type="text/xsl" alternate="yes"?>'),
  "/style/feed.xsl": FEED_STYLESHEET,
  "/style/broken.xsl": stylesheet('<xsl:template match="/"><xsl:value-of select="1 +"/></xsl:template>'),
  "/style/parts.xsl": Buffer.from(
    `<?xml version="1.0" encoding="ISO-8859-1"?>${stylesheet('<xsl:template name="part"><b>é</b></xsl:template>')}`,
    "latin1",
  ),
  "/first.js": 'var steps = ["first"]; document.addEventListener("DOMContentLoaded", () => steps.push("ready"));',
  "/deferred.js": 'steps.push("deferred");',
  "/last.js": `steps.push("last");
    const extra = document.body.appendChild(document.createElement("div"));
    extra.innerHTML = document.querySelector("li + li").textContent;
    document.write("<hr>");`,
};

const TYPES = { html: "text/html", xml: "text/xml", xsl: "text/xsl", js: "text/javascript; charset=utf-8" };

async function classScript() {
  const contents = 'import { XSLTProcessor } from "xqc/xslt-processor"; globalThis.Ours = XSLTProcessor;';
  const { outputFiles } = await build({ stdin: { contents, resolveDir: projectFolder }, bundle: true, write: false });
  return outputFiles[0].text;
}

/** A URL that ends in `?strict` comes with a policy that forbids `eval`. */
export async function serveSite() {
  const polyfill = readFileSync(createRequire(import.meta.url).resolve("xqc/xslt-polyfill"));
  const files = { ...FILES, "/class.js": await classScript(), "/polyfill.js": polyfill };
  function respond({ url }, response) {
    const [path, query] = url.split("?");
    response.statusCode = path in files ? 200 : 404;
    response.setHeader("Content-Type", TYPES[path.split(".")[1]] ?? "text/plain");
    response.setHeader("Access-Control-Allow-Origin", "*");
    if (query === "strict") response.setHeader("Content-Security-Policy", "default-src 'self' 'unsafe-inline'");
    response.end(files[path]);
  }
  const servers = [createServer(respond), createServer(respond)];
  await Promise.all(servers.map((server) => once(server.listen(0, "127.0.0.1"), "listening")));
  const [origin, otherOrigin] = servers.map((server) => `http://127.0.0.1:${server.address().port}`);
  files["/foreign.xml"] = feed(`${otherOrigin}/style/feed.xsl`);
  return {
    origin,
    close() {
      for (const server of servers) server.close().closeAllConnections();
    },
  };
}
