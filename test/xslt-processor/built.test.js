import { build } from "esbuild";
import { JSDOM } from "jsdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import xqc from "xqc/esbuild";
import { XSLTProcessor } from "xqc/xslt-processor";
import { XSLTProcessor as BuiltProcessor } from "xqc/xslt-processor/built";
import { scratchProject } from "../support/scratch.js";

const LIST = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="xs" expand-text="yes">
  <xsl:param name="extra" as="xs:integer" select="0"/>
  <xsl:template match="/"><html><p>{ count(//a) + $extra }{ document('d.xml') }</p></html></xsl:template>
</xsl:stylesheet>`;

const { window } = new JSDOM();
const parse = (xml) => new window.DOMParser().parseFromString(xml, "application/xml");
const source = parse("<r><a/></r>");
const textOf = (processor) => processor.transformToFragment(source, window.document)?.querySelector("p").textContent;

test("a built module, or its default export, serves as a stylesheet", async () => {
  const project = scratchProject({ "list.xsl": LIST });
  assert.is(project.xqc(["build", "list.xsl"]).status, 0);
  const module = await project.import("list.xsl.js");
  for (const stylesheet of [module, module.default]) {
    const processor = new BuiltProcessor();
    processor.importStylesheet(stylesheet);
    processor.setParameter(null, "extra", 2);
    assert.is(textOf(processor), "3");
    assert.is(processor.transformToDocument(source).body.innerHTML, "<p>3</p>");
  }
});

test("each transformation reads its documents anew, through the option resolve", () => {
  let reads = 0;
  const processor = new XSLTProcessor({ resolve: () => `<d>/${++reads}</d>` });
  processor.importStylesheet(parse(LIST));
  assert.equal([textOf(processor), textOf(processor)], ["1/1", "1/2"]);
});

test("a failure gives null, and says why", () => {
  const { error } = console;
  const logged = [];
  console.error = (message) => logged.push(message);
  try {
    const processor = new BuiltProcessor();
    processor.importStylesheet(parse(LIST));
    assert.is(processor.transformToDocument(source), null);
    assert.is(processor.error.code, "XTSE0165");
    assert.match(logged[0], /only built stylesheets/);
  } finally {
    console.error = error;
  }
});

test("the plugins leave the compiler out where a processor gets only built stylesheets", async () => {
  const holdsCompiler = async (statements) => {
    const imports = 'import { XSLTProcessor } from "xqc/xslt-processor"; import * as list from "./list.xsl";';
    const project = scratchProject({ "list.xsl": LIST, "main.ts": `${imports} ${statements}` });
    const settings = { bundle: true, format: "esm", write: false, metafile: true, plugins: [xqc()] };
    const { metafile } = await build({ entryPoints: [project.path("main.ts")], ...settings });
    return Object.keys(metafile.inputs).some((file) => file.endsWith("compiler/pipeline.js"));
  };
  const made = "const processor: XSLTProcessor = new XSLTProcessor(); processor.importStylesheet(list);";
  assert.not(await holdsCompiler(`${made} processor.transformToDocument(document);`));
  assert.ok(await holdsCompiler(`${made} processor.importStylesheet(document);`));
  assert.ok(await holdsCompiler(`${made} export { processor };`));
});

test.run();
