// Numberings that have a sign for each of a few numbers.

type Run = readonly [first: number, count: number];

/** By the code point for 1: the runs of code points from there, and the one for 0. */
const SIGNS: readonly (readonly [runs: readonly Run[], zero?: number])[] = [
  // Circled, in five styles.
  [
    [
      [0x2460, 20],
      [0x3251, 15],
      [0x32b1, 15],
    ],
    0x24ea,
  ],
  [[[0x24f5, 10]]],
  [
    [
      [0x2776, 10],
      [0x24eb, 10],
    ],
    0x24ff,
  ],
  [[[0x2780, 10]], 0x1f10b],
  [[[0x278a, 10]], 0x1f10c],
  // In parentheses, with a full stop, with a comma.
  [[[0x2474, 20]]],
  [[[0x2488, 20]], 0x1f100],
  [[[0x1f102, 9]], 0x1f101],
  // Ideographs, in parentheses and circled.
  [[[0x3220, 10]]],
  [[[0x3280, 10]]],
  // Aegean, Coptic, Rumi, Brahmi, Sinhala, counting rods, Mende.
  [[[0x10107, 10]]],
  [[[0x102e1, 10]]],
  [[[0x10e60, 10]]],
  [[[0x11052, 10]]],
  [[[0x111e1, 10]]],
  [[[0x1d360, 9]]],
  [[[0x1e8c7, 9]]],
];

/** `undefined` unless `token` is the 1 of a sequence that has the number. */
export function signFor(value: number, token: string): string | undefined {
  const [runs = [], zero] = SIGNS.find(([[[first]]]) => String.fromCodePoint(first) === token) ?? [];
  if (value === 0) return zero === undefined ? undefined : String.fromCodePoint(zero);
  let offset = value - 1;
  for (const [first, count] of runs) {
    if (offset < count) return String.fromCodePoint(first + offset);
    offset -= count;
  }
  return undefined;
}
