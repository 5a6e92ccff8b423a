import { formatNumber } from "./measurement.js";

/** An engine's time over xqc's, on `count` queries. */
interface Bar {
  readonly title: string;
  readonly mean: number;
  readonly isLowerBound: boolean;
  readonly count: number;
}

export interface Panel {
  readonly title: string;
  readonly bars: readonly Bar[];
}

const WIDTH = 760;
const LABEL_WIDTH = 130;
const BAR_SPACE = 470;
const ROW_HEIGHT = 24;

/** Where the logarithmic axis starts, so that xqc's own ratio of 1 has a bar. */
const LEAST_RATIO = 0.25;

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x.toFixed(0)}" y="${y + 16}"${attributes}>${content.replaceAll(">", "&gt;")}</text>`;
}

function bar({ title, mean, isLowerBound, count }: Bar, y: number, greatestRatio: number): string {
  const width = Math.max(2, (BAR_SPACE * Math.log(mean / LEAST_RATIO)) / Math.log(greatestRatio / LEAST_RATIO));
  const fill = title === "xqc" ? "#0b7285" : "#adb5bd";
  return [
    text(LABEL_WIDTH - 8, y, title, ' text-anchor="end"'),
    `<rect x="${LABEL_WIDTH}" y="${y + 3}" width="${width.toFixed(0)}" height="${ROW_HEIGHT - 6}" fill="${fill}"/>`,
    text(LABEL_WIDTH + width + 6, y, `${isLowerBound ? "> " : ""}${formatNumber(mean)}× (${count} queries)`),
  ].join("");
}

/** The panels that a chart was drawn from. */
export function panelsOf(svg: string): Panel[] {
  return JSON.parse(/<metadata>(.*)<\/metadata>/.exec(svg)?.[1] ?? "[]");
}

/** A bar chart in SVG. It holds its figures, so that one panel can be redrawn without measuring the others. */
export function drawChart(panels: readonly Panel[]): string {
  const caption = "Time relative to xqc: geometric mean, logarithmic scale. Shorter is faster.";
  const means = panels.flatMap(({ bars }) => bars.map(({ mean }) => mean));
  const greatestRatio = Math.max(10, ...means);
  const rows = [text(10, 4, caption)];
  const nextY = (): number => 4 + rows.length * ROW_HEIGHT;
  for (const { title, bars } of panels) {
    rows.push(text(10, nextY(), title, ' font-weight="bold"'));
    for (const entry of bars.toSorted((left, right) => left.mean - right.mean)) {
      rows.push(bar(entry, nextY(), greatestRatio));
    }
  }
  const size = `width="${WIDTH}" height="${nextY() + 8}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" role="img">
<title>${caption}</title>
<metadata>${JSON.stringify(panels)}</metadata>
<rect ${size} fill="white"/>
${rows.join("\n")}
</svg>
`;
}
