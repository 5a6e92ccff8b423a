import { type AtomicTypeName, derivesFrom } from "../../runtime/atomic/type-names.js";

/** A TypeScript type, as the alternatives of a union. `xqc.` stands for the types of "xqc/runtime". */
export type Union = readonly string[];

export function unionText(alternatives: Union): string {
  if (alternatives.includes("unknown")) return "unknown";
  return [...new Set(alternatives)].join(" | ") || "never";
}

export function arrayText(alternatives: Union): string {
  const text = unionText(alternatives);
  const needsParentheses = text !== "unknown" && (new Set(alternatives).size > 1 || text.startsWith("readonly "));
  return needsParentheses ? `(${text})[]` : `${text}[]`;
}

export function propertyText(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : JSON.stringify(name);
}

/** Each family of atomic types by its base, the narrowest first. All the others are dates and times. */
const FAMILIES: readonly (readonly [AtomicTypeName, Union])[] = [
  ["string", ["string"]],
  ["untypedAtomic", ["string"]],
  ["anyURI", ["string"]],
  ["boolean", ["boolean"]],
  ["integer", ["number", "bigint"]],
  ["numeric", ["number"]],
  ["duration", ['xqc.ValueObject<"duration">']],
  ["QName", ['xqc.ValueObject<"qname">']],
  ["NOTATION", ['xqc.ValueObject<"qname">']],
  ["hexBinary", ['xqc.ValueObject<"binary">']],
  ["base64Binary", ['xqc.ValueObject<"binary">']],
  ["error", []],
];

/** What stands for an atomic type in both directions. */
export function atomicUnion(name: AtomicTypeName): Union {
  if (name === "anyAtomicType") return ["xqc.AtomicValue"];
  return FAMILIES.find(([base]) => derivesFrom(name, base))?.[1] ?? ['xqc.ValueObject<"dateTime">'];
}
