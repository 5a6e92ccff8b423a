import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import { projectFolder } from "../../scripts/processes.js";
import { scratchProject } from "../support/scratch.js";
import { pattern, rule, schema } from "./schemas.js";

const CODES = Array.from({ length: 60 }, (_, index) => `C${index}`).join(" ");
const LISTED = `contains(' ${CODES} ', concat(' ', ., ' '))`;

const project = scratchProject({
  "rules.sch": schema(
    `<let name="most" as="xs:integer" value="9"/>${pattern(
      rule("code", `<assert id="A" test="${LISTED}"/><assert id='"B"' test=". = document('codes.xml')//c"/>`),
    )}`,
  ),
  "codes.xml": "<codes><c>C1</c></codes>",
  "use.ts": `import { parseXml, type XmlNode } from "xqc/runtime";
    import validate, { serialize, test } from "./rules.sch.js";
    const input = parseXml("<a/>");
    const [finding] = validate(input, { variables: { most: 1 } }).findings;
    export const typed: ["A" | '"B"', XmlNode, boolean, string] = [finding.id, finding.node, test(input), serialize(input)];
    // @ts-expect-error
    finding.id === "C";
    // @ts-expect-error
    validate(input, { variables: { most: true } });`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: "nodenext", types: [] },
    files: ["use.ts"],
  }),
});

test.before(() => assert.is(project.xqc(["build", "rules.sch"]).stderr.includes("error"), false));

test("a built module needs no files, and holds a code list once", async () => {
  const { default: validate, ...named } = await project.import("rules.sch.js");
  assert.equal(Object.keys(named), ["serialize", "test", "validate"]);
  const { findings } = validate(parseXml("<r><code>C1</code><code>X</code></r>"));
  assert.equal(
    findings.map(({ id }) => id),
    ["A", '"B"'],
  );
  assert.is(findings[0].test, LISTED);
  assert.is(project.read("rules.sch.js").split(CODES).length, 2);
});

test("its declarations know the ids and the variables", () => {
  const tsc = join(projectFolder, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", project.path(".")], { encoding: "utf8" });
  assert.is(status, 0, stdout);
});

test.run();
