import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readPages } from "./pages.js";

const pages = readPages();

function relativeLinks({ prose }) {
  const targets = [...prose.replace(/`[^`\n]*`/g, "").matchAll(/\]\(([^)\s]+)\)/g)].map(([, target]) => target);
  return targets.filter((target) => !/^[a-z]+:/.test(target));
}

function anchors({ prose }) {
  const headings = [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

function isAlive(link, page) {
  const [file, anchor] = link.split("#");
  const path = file === "" ? page.path : resolve(dirname(page.path), file);
  if (anchor === undefined) return existsSync(path);
  return pages.some((target) => target.path === path && anchors(target).includes(anchor));
}

for (const page of pages) {
  test(`the links of ${page.name} lead somewhere`, () => {
    const dead = relativeLinks(page).filter((link) => !isAlive(link, page));
    assert.equal(dead, []);
  });
}

test("the README lists every page", () => {
  const [readme, ...manual] = pages;
  const links = relativeLinks(readme);
  const unlisted = manual.map(({ name }) => name).filter((name) => !links.includes(name));
  assert.equal(unlisted, []);
});

test.run();
