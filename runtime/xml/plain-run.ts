// Most of a document is text, and tags like `<a b="c">` and `</a>` with names that have occurred before. One loop turns
// a run of those into tokens, and the sink takes them all at once. The loop has no rule of its own: it stops before
// anything else, which the general reader then accepts or refuses.
import { copyCodes } from "./platform.js";
import type { ParseSink } from "./sink.js";
import type { Scanner } from "./state.js";
import { tokenize } from "./tokenize.js";
import { TOKEN_SIZE } from "./tokens.js";

/** A stretch of the buffer, and the latest run in it. */
export interface Run {
  /** Where the stretch starts in the buffer. The tokens' places count from there. */
  base: number;
  text: string;
  /** The text's code units, then a zero. The engine compiles a loop over these much sooner than one over a string. */
  readonly codes: Uint16Array;
  readonly tokens: Int32Array;
  /** The offset after the last token. */
  end: number;
  nodeCount: number;
}

const STRETCH_LENGTH = 2 ** 13;

/** So near the end of a stretch, a new one starts. */
const MARGIN = 256;

/** Shared by all parsers, as it is dear to make. One that ends or pauses must `forgetRun`. */
let shared: Run | undefined;

/** Reads from a "<" inside the root, and gives where it stopped. No "&" or "]]>" lies between `start` and `limit`. */
export function readPlainRun(scanner: Scanner, sink: ParseSink, start: number, limit: number): number {
  shared ??= {
    base: 0,
    text: "",
    codes: new Uint16Array(STRETCH_LENGTH + 1),
    tokens: new Int32Array(STRETCH_LENGTH * TOKEN_SIZE),
    end: 0,
    nodeCount: 0,
  };
  const run = shared;
  if (run.text === "" || start > run.base + STRETCH_LENGTH - MARGIN) {
    run.base = start;
    run.text = scanner.text.slice(start, start + STRETCH_LENGTH);
    copyCodes(run.text, run.codes);
    run.codes[run.text.length] = 0;
  }
  const stop = tokenize(scanner, run, start - run.base, Math.min(limit - run.base, run.text.length));
  if (run.end > 0) sink.addRun?.(run, scanner);
  return run.base + stop;
}

export function forgetRun(): void {
  if (shared) shared.text = "";
}
