import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { projectFolder } from "./folders.js";

const PAGE = join(projectFolder, "docs/performance.md");

/** Replaces what stands between the two comments named `id` in docs/performance.md, or adds it at the end. */
export function publishBlock(id: string, title: string, markdown: string): void {
  const [start, end] = [`<!-- bench: ${id} -->`, `<!-- end: ${id} -->`];
  const block = `${start}\n${markdown}\n${end}`;
  const page = existsSync(PAGE) ? readFileSync(PAGE, "utf8") : "# Performance\n";
  const [from, to] = [page.indexOf(start), page.indexOf(end)];
  const isThere = from !== -1 && to > from;
  writeFileSync(
    PAGE,
    isThere ? page.slice(0, from) + block + page.slice(to + end.length) : `${page}\n## ${title}\n\n${block}\n`,
  );
}

export function publishChart(svg: string): void {
  writeFileSync(join(projectFolder, "docs/performance.svg"), svg);
}
