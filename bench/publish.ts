import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { drawChart, type Panel, panelsOf } from "./chart.js";
import { projectFolder } from "./folders.js";

const PAGE = join(projectFolder, "docs/performance.md");
const CHART = join(projectFolder, "docs/performance.svg");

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

/** Replaces the chart's panel of the same title, or adds it at the end. */
export function publishPanel(panel: Panel): void {
  const panels = [...panelsOf(existsSync(CHART) ? readFileSync(CHART, "utf8") : ""), panel];
  const byTitle = new Map(panels.map((each) => [each.title, each]));
  writeFileSync(CHART, drawChart([...byTitle.values()]));
}
