import { isNCName } from "../../../runtime/atomic/xml-names.js";

// Package versions and ranges of them (XSLT 3.0 §3.5.1).

/** Integers, and then perhaps a name. */
export type Version = readonly (number | string)[];

export function parseVersion(text: string): Version | undefined {
  const [, numbers, name] = /^(\d+(?:\.\d+)*)(?:-(.+))?$/.exec(text) ?? [];
  if (numbers === undefined || (name !== undefined && !isNCName(name))) return undefined;
  return [...numbers.split(".").map(Number), ...(name === undefined ? [] : [name])];
}

function withoutTrailingZeros(version: Version): Version {
  const numbers = version.filter((portion) => typeof portion === "number");
  return [...numbers.slice(0, numbers.findLastIndex((portion) => portion > 0) + 1), ...version.slice(numbers.length)];
}

export function compareVersions(first: Version, second: Version): number {
  const [left, right] = [first, second].map(withoutTrailingZeros);
  const kindOrder = ["string", "undefined", "number"];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [one, other] = [left[index], right[index]];
    if (typeof one !== typeof other) return kindOrder.indexOf(typeof one) - kindOrder.indexOf(typeof other);
    if (one !== other) return one < other ? -1 : 1;
  }
  return 0;
}

export type VersionTest = (version: Version) => boolean;

/** `undefined` for text that is no range. */
export function parseVersionRange(text: string): VersionTest | undefined {
  if (text === "*") return () => true;
  const tests = text.split(/\s*,\s*/).map(parseOneRange);
  return tests.every((test) => test !== undefined) ? (version) => tests.some((test) => test(version)) : undefined;
}

function parseOneRange(text: string): VersionTest | undefined {
  const [, from = "0-_", to] = /^(?:(\S+)\s+)?to\s+(\S+)$/.exec(text) ?? [];
  if (to === undefined && !text.endsWith("+")) return parsePrefix(text);
  const lowest = parseVersion(to === undefined ? text.slice(0, -1) : from);
  if (lowest === undefined) return undefined;
  const isHighEnough: VersionTest = (version) => compareVersions(version, lowest) >= 0;
  if (to === undefined) return isHighEnough;
  const [matchesEnd, highest] = [parsePrefix(to), parseVersion(to.replace(/\.\*$/, ""))];
  if (matchesEnd === undefined || highest === undefined) return undefined;
  return (version) => isHighEnough(version) && (matchesEnd(version) || compareVersions(version, highest) <= 0);
}

/** A version, or one that ends in `.*`. */
function parsePrefix(text: string): VersionTest | undefined {
  const wanted = parseVersion(text.replace(/\.\*$/, ""));
  if (wanted === undefined) return undefined;
  if (!text.endsWith(".*")) return (version) => compareVersions(version, wanted) === 0;
  return (version) => wanted.every((portion, index) => (version[index] ?? 0) === portion);
}
