import { AMPERSAND, APOSTROPHE, EQUALS, GREATER_THAN, LESS_THAN, QUOTE, SLASH, SPACE } from "../text/characters.js";
import { ATTRIBUTE, ELEMENT, TEXT } from "../tree/tree.js";
import { HASH_FACTOR, HASH_MASK, SLOT_MASK } from "./name-hash.js";
import type { XmlName } from "./names.js";
import type { Run } from "./plain-run.js";
import type { Scanner } from "./state.js";
import { END_TAG, FROM, TO, TOKEN_SIZE, TYPE, TYPE_BITS } from "./tokens.js";

/** A bit for each of "-", ".", ":" and the digits, at its code modulo 32. */
const NAME_CODES_BELOW_LETTERS = 0x7ff6000;

/**
 * Reads a plain run into `run.tokens`, and gives where it stopped. A first parse mostly waits for the engine to
 * compile this, so it is kept small: one piece of code reads the names of both elements and attributes.
 */
export function tokenize(scanner: Scanner, run: Run, start: number, limit: number): number {
  const { openNames, openedAt, depthLimit } = scanner;
  const { slots } = scanner.names;
  const { base, text, codes, tokens } = run;
  // The end of the root, or of an element that declares a namespace, has more to it.
  const floor = scanner.innermost?.depth ?? 1;
  let { depth, tagCount } = scanner;
  let position = start;
  let end = 0;
  let endTags = 0;

  reading: while (position < limit) {
    if (codes[position] !== LESS_THAN) {
      const stop = codes[position + 1] === LESS_THAN ? position + 1 : text.indexOf("<", position);
      if (stop < 0 || stop >= limit) break;
      tokens[end + TYPE] = TEXT;
      tokens[end + FROM] = position;
      tokens[end + TO] = stop;
      end += TOKEN_SIZE;
      position = stop;
    }

    let at = position + 1;
    if (codes[at] === SLASH) {
      at = afterName(openNames[depth - 1], codes, at + 1);
      if (depth <= floor || codes[at] !== GREATER_THAN) break;
      tokens[end + TYPE] = END_TAG;
      end += TOKEN_SIZE;
      endTags++;
      depth--;
      position = at + 1;
      continue;
    }

    if (depth >= depthLimit) break;
    tagCount++;
    let next = end;
    let code = 0;
    for (let kind = ELEMENT; code !== GREATER_THAN && code !== SLASH; kind = ATTRIBUTE) {
      let hash = kind;
      let stop = at;
      for (code = codes[stop]; code > GREATER_THAN || (NAME_CODES_BELOW_LETTERS >> code) & 1; code = codes[++stop]) {
        hash = (hash * HASH_FACTOR + code) & HASH_MASK;
      }
      let name = slots[hash & SLOT_MASK];
      while (name !== undefined && name.hash !== hash) name = name.next;
      if (name === undefined || name.plainUri !== name.binding.uri || afterName(name, codes, at) !== stop)
        break reading;
      tokens[next + TYPE] = (name.number << TYPE_BITS) | kind;
      at = stop;

      if (kind === ELEMENT) {
        tokens[next + FROM] = position;
        openNames[depth] = name;
        openedAt[depth] = base + position;
      } else {
        // Two attributes with one local name may be the same.
        const local = name.unprefixed ?? name;
        if (code !== EQUALS || local.lastTag === tagCount) break reading;
        local.lastTag = tagCount;
        const quote = codes[++at];
        if (quote !== APOSTROPHE && quote !== QUOTE) break reading;
        tokens[next + FROM] = ++at;
        for (code = codes[at]; code !== quote; code = codes[++at]) {
          if (code < SPACE || code === LESS_THAN || code === AMPERSAND) break reading;
        }
        tokens[next + TO] = at;
        code = codes[++at];
      }
      next += TOKEN_SIZE;

      if (code > SPACE && code !== GREATER_THAN && code !== SLASH) break reading;
      while (code > 0 && code <= SPACE) code = codes[++at];
    }

    if (code === SLASH) {
      if (codes[++at] !== GREATER_THAN) break;
      tokens[next + TYPE] = END_TAG;
      next += TOKEN_SIZE;
      endTags++;
    } else depth++;
    end = next;
    position = at + 1;
  }

  run.end = end;
  run.nodeCount = end / TOKEN_SIZE - endTags;
  scanner.depth = depth;
  scanner.tagCount = tagCount;
  return position;
}

/** Where the name ends if it is written at `start`, or else 0. */
function afterName({ codes: expected }: XmlName, codes: Uint16Array, start: number): number {
  let index = 0;
  while (index < expected.length && codes[start + index] === expected[index]) index++;
  return index === expected.length ? start + index : 0;
}
