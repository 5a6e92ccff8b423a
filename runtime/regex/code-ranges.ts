/** Code points from `first` to `last`, both included. */
export type CodeRange = readonly [first: number, last: number];

const LAST_CODE_POINT = 0x10ffff;

/** A character as `RegExp` source with the `u` flag, the same inside a class and outside. */
export function characterSource(code: number): string {
  const character = String.fromCodePoint(code);
  if (/[$()*+./?[\\\]^{|}]/.test(character)) return `\\${character}`;
  const isPlain = code >= 0x20 && code < 0x7f && character !== "-";
  return isPlain ? character : `\\u{${code.toString(16)}}`;
}

/** What goes between the brackets of a class. */
export function rangesSource(ranges: readonly CodeRange[]): string {
  const sources = ranges.map(([first, last]) =>
    first === last ? characterSource(first) : `${characterSource(first)}-${characterSource(last)}`,
  );
  return sources.join("");
}

/** The ranges must be in order. */
export function complement(ranges: readonly CodeRange[]): CodeRange[] {
  const gaps: CodeRange[] = [];
  let next = 0;
  for (const [first, last] of ranges) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  if (next <= LAST_CODE_POINT) gaps.push([next, LAST_CODE_POINT]);
  return gaps;
}

/** Joins code points, which must be in order, into as few ranges as can be. */
export function rangesOf(codes: readonly number[]): CodeRange[] {
  const ranges: [number, number][] = [];
  for (const code of codes) {
    const latest = ranges.at(-1);
    if (latest !== undefined && latest[1] === code - 1) latest[1] = code;
    else ranges.push([code, code]);
  }
  return ranges;
}
