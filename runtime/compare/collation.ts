import { fail } from "../errors/errors.js";
import { CODEPOINT_COLLATION } from "../text/namespaces.js";
import { detach } from "../text/text-buffer.js";
import { hasScheme } from "../text/uri-reference.js";
import { compareCodepoints } from "./strings.js";
import { createUcaCollation } from "./uca.js";

/** Offsets in UTF-16 code units; `end` is exclusive. */
export interface TextMatch {
  readonly start: number;
  readonly end: number;
}

/** Any collation but the code point one, which is `undefined` everywhere. */
export interface Collation {
  compare(left: string, right: string): number;
  /** Text that compares by code point as the original does by this collation, where there is such text. */
  readonly key: ((text: string) => string) | undefined;
  /** The first minimal match (F&O 3.1 §5.5). A part that is empty, or all ignorable, matches nothing at 0. */
  find(text: string, part: string): TextMatch | undefined;
  startsWith(text: string, part: string): boolean;
  endsWith(text: string, part: string): boolean;
}

const HTML_COLLATION = "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";
const UCA_COLLATION = "http://www.w3.org/2013/collation/UCA";
const MOST_REMEMBERED = 64;

let remembered: Map<string, Collation> | undefined;

/** `undefined` for code points; FOCH0002 for a collation that is not supported. */
export function resolveCollation(uri: string | undefined, baseUri?: string): Collation | undefined {
  if (uri === undefined || uri === CODEPOINT_COLLATION) return undefined;
  const known = remembered?.get(uri);
  if (known !== undefined) return known;
  const absolute = absoluteCollationUri(uri, baseUri);
  if (absolute === CODEPOINT_COLLATION) return undefined;
  return findCollation(absolute) ?? fail("FOCH0002", `the collation "${uri}" is not supported`);
}

export function isKnownCollation(absoluteUri: string): boolean {
  return absoluteUri === CODEPOINT_COLLATION || findCollation(absoluteUri) !== undefined;
}

export function absoluteCollationUri(uri: string, baseUri: string | undefined): string {
  if (baseUri === undefined || hasScheme(uri)) return uri;
  return URL.canParse(uri, baseUri) ? new URL(uri, baseUri).href : uri;
}

function findCollation(uri: string): Collation | undefined {
  if (remembered === undefined || remembered.size > MOST_REMEMBERED) remembered = new Map();
  const own = detach(uri);
  const collation = remembered.get(own) ?? createCollation(own);
  if (collation !== undefined) remembered.set(own, collation);
  return collation;
}

function createCollation(uri: string): Collation | undefined {
  if (uri === HTML_COLLATION) return createHtmlCollation();
  if (uri !== UCA_COLLATION && !uri.startsWith(`${UCA_COLLATION}?`)) return undefined;
  return createUcaCollation(uri.slice(UCA_COLLATION.length + 1));
}

function createHtmlCollation(): Collation {
  const key = (text: string): string => {
    if (!/[A-Z]/.test(text)) return text;
    return /[^ -~]/.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text.toLowerCase();
  };
  return {
    key,
    compare: (left, right) => compareCodepoints(key(left), key(right)),
    find(text, part) {
      const start = key(text).indexOf(key(part));
      return start < 0 ? undefined : { start, end: start + part.length };
    },
    startsWith: (text, part) => key(text).startsWith(key(part)),
    endsWith: (text, part) => key(text).endsWith(key(part)),
  };
}
