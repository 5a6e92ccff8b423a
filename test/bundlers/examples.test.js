import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { projectFolder } from "../../scripts/processes.js";
import { scratchProject } from "../support/scratch.js";
import { run } from "../support/tarball.js";

const sections = readFileSync(join(projectFolder, "docs/examples.md"), "utf8").split(/^## /m).slice(1);

for (const section of sections) {
  test(`docs/examples.md: ${section.split("\n")[0]}`, () => {
    const blocks = [...section.matchAll(/^```\w+ title="(.+?)"\n(.*?)^```/gms)];
    const project = scratchProject(Object.fromEntries(blocks.map(([, name, text]) => [name, text])));
    for (const name of ["@xmldom", "jsdom"]) {
      symlinkSync(join(projectFolder, "node_modules", name), project.path(`node_modules/${name}`), "junction");
    }
    const expected = [...section.matchAll(/^console\.log.*; \/\/ (.*)/gm)].map(([, line]) => `${line}\n`).join("");
    assert.is(run(project.path("."), process.execPath, "--import", "xqc/register", "main.js"), expected);
  });
}

test.run();
