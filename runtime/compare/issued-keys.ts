import type { DynamicContext, RunState } from "../run/context.js";
import type { Collation } from "./collation.js";
import { firstIndexWhere } from "./search.js";

// `Intl` does not expose sort keys. So each text is given a fraction that lies between those of its neighbours among
// the texts met so far. The keys are right among themselves, but mean nothing outside their run.

/** A fraction's digits, in base 2^32. The last is never 0. */
type Fraction = readonly number[];

const BASE = 2 ** 32;
/** Leaves room for texts that arrive in order, each of which would otherwise halve what is left. */
const STRIDE = 2 ** 10;

interface IssuedKey {
  readonly text: string;
  readonly fraction: Fraction;
}

const issuedKeys: RunState<Map<Collation, IssuedKey[]>> = { create: () => new Map() };

/** Octets that compare as the text does under the collation, against the other keys of this run. */
export function issueKey(text: string, collation: Collation, context: DynamicContext): Uint8Array {
  const byCollation = context.state(issuedKeys);
  const issued = byCollation.get(collation) ?? [];
  byCollation.set(collation, issued);
  const index = firstIndexWhere(issued, (key) => collation.compare(key.text, text) >= 0);
  if (index === issued.length || collation.compare(issued[index].text, text) !== 0) {
    issued.splice(index, 0, { text, fraction: between(issued[index - 1]?.fraction, issued[index]?.fraction) });
  }
  return Uint8Array.from(issued[index].fraction.flatMap((digit) => [digit >>> 24, digit >>> 16, digit >>> 8, digit]));
}

function between(lower: Fraction = [], upper: Fraction | undefined = undefined): Fraction {
  const digits: number[] = [];
  let ceiling = upper;
  for (let place = 0; ; place++) {
    const low = lower[place] ?? 0;
    const high = ceiling?.[place] ?? BASE;
    const half = Math.floor((high - low) / 2);
    if (half > 0) {
      const hasFloor = place < lower.length;
      const step = hasFloor === (ceiling !== undefined) ? half : Math.min(half, STRIDE);
      return [...digits, hasFloor ? low + step : high - step];
    }
    digits.push(low);
    if (high > low) ceiling = undefined;
  }
}
