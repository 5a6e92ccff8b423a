import { camelCase } from "../../expression/declarations.js";
import { identifier, type Name } from "./builders.js";

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield async`;

/** The globals that generated code names. */
export const GLOBALS: readonly string[] = [
  "Array",
  "Boolean",
  "JSON",
  "Map",
  "Math",
  "Number",
  "Object",
  "Set",
  "String",
];

/** What else code templates mention by name. */
const FIXED = `undefined NaN Infinity at context out input options runtime require exports locate places calls
  query evaluate all first test serialize items projection stream streamable chunks validator validate update edit`;

const RESERVED: ReadonlySet<string> = new Set([...GLOBALS, ...`${KEYWORDS} ${FIXED}`.split(/\s+/)]);

export function constantCase(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .replace(/[-.:]/g, "_")
    .toUpperCase();
}

/** Hands out names that are unique in a module, or in one function of it. */
export class Names {
  private readonly own = new Set<string>();
  /** Of the module's functions, so that none of them hides a name that the module takes later. */
  private readonly inner = new Set<string>();
  private readonly suffixes = new Map<string, number>();

  constructor(private readonly outer?: Names) {}

  fresh(hint: string): Name {
    const base = /^[A-Za-z]\w*$/.test(hint) ? hint : camelCase(hint);
    let suffix = this.suffixes.get(base) ?? 1;
    let name = suffix === 1 ? base : `${base}${suffix}`;
    while (this.isTaken(name)) name = `${base}${++suffix}`;
    this.suffixes.set(base, suffix);
    this.own.add(name);
    this.outer?.inner.add(name);
    return identifier(name);
  }

  private isTaken(name: string): boolean {
    return RESERVED.has(name) || this.own.has(name) || this.inner.has(name) || (this.outer?.own.has(name) ?? false);
  }
}
