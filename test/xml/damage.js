import fc from "fast-check";

const INSERTIONS = [
  "<",
  ">",
  "&",
  ";",
  '"',
  "'",
  "]]>",
  "<!",
  "<?",
  "--",
  "%",
  "&#0;",
  "\0",
  ":",
  "/",
  "(",
  "|",
  "\xff",
]
  .concat(["xmlns:p=''", "<!ELEMENT a (b,(c|d)*)>", "<!ENTITY % p '&#37;p;'>%p;", " encoding='utf-16'", "\xe2\x82"])
  .map((text) => Buffer.from(text, "latin1"));

/** Up to three changes to the bytes of a document. */
export const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.option(fc.constantFrom(...INSERTIONS))), {
  maxLength: 3,
});

export function mutate(bytes, [place, removed, inserted]) {
  const at = place % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, at), inserted ?? Buffer.alloc(0), bytes.subarray(at + removed)]);
}

/** A fixed number of cases, or as many as fit in FUZZ_SECONDS. */
export function fuzzLength(numRuns) {
  const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
  return seconds > 0 ? { numRuns: 2 ** 31, interruptAfterTimeLimit: seconds * 1000 } : { numRuns };
}
