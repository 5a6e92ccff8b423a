import { type AtomicTypeName, derivesFrom } from "../../runtime/atomic/type-names.js";
import { ATTRIBUTE, DOCUMENT, ELEMENT } from "../../runtime/tree/tree.js";
import {
  allowsEmpty,
  allowsMany,
  type FunctionSignature,
  type ItemType,
  type NodeType,
  type SequenceType,
} from "../../runtime/types/sequence-type.js";
import type { Conventions } from "../expression/conventions.js";
import { type ItemShape, type Shape, shapeOfType } from "./shape.js";
import { arrayText, atomicUnion, propertyText, type Union, unionText } from "./type-text.js";

/** Where the nodes that JavaScript is given come from. `Input` is a type parameter for the caller's tree. */
export type NodeOrigin = "input" | "input or xqc" | "xqc" | "any";

const ANY_FUNCTION = "((...args: never[]) => unknown)";
const SMALL_INTEGERS: readonly AtomicTypeName[] = ["int", "unsignedInt"];

function roleArgument({ nodeKind }: NodeType): string {
  if (nodeKind === undefined) return "";
  if (nodeKind === ELEMENT) return ', "element"';
  if (nodeKind === ATTRIBUTE) return ', "attribute"';
  return nodeKind === DOCUMENT ? ', "document"' : ', "child"';
}

function acceptedAtomics(name: AtomicTypeName): Union {
  const own = atomicUnion(name);
  if (name === "anyAtomicType") return [...own, "Date", "Uint8Array"];
  if (name === "decimal") return [...own, "bigint", "string"];
  if (name === "numeric") return [...own, "bigint"];
  if (derivesFrom(name, "dateTime")) return [...own, "Date"];
  return name.endsWith("Binary") ? [...own, "Uint8Array"] : own;
}

/** The table of values across the boundary, as TypeScript types. */
export class HostTypes {
  /** Whether a type that was written mentions `Input`. */
  usesInput = false;

  constructor(
    private readonly origin: NodeOrigin,
    private readonly conventions: Conventions = {},
  ) {}

  /** Any one item of a value. */
  item({ items }: Shape): Union {
    return items.flatMap((item) => this.ofItemShape(item));
  }

  /** A function's result: `T`, `T | undefined` or `T[]`. */
  result(shape: Shape): string {
    if (allowsMany(shape.occurrence)) return arrayText(this.item(shape));
    return unionText([...this.item(shape), ...(allowsEmpty(shape.occurrence) ? ["undefined"] : [])]);
  }

  /** What JavaScript may pass for a declared type. */
  accepted({ item, occurrence }: SequenceType): Union {
    const one = occurrence === "0" ? [] : this.acceptedItem(item);
    const none = allowsEmpty(occurrence) ? ["null", "undefined"] : [];
    if (!allowsMany(occurrence)) return [...one, ...none];
    return [...(item.kind === "array" ? [] : one), `readonly ${arrayText(one)}`, ...none];
  }

  /** A function that JavaScript supplies. */
  hostFunction({ parameters, result }: FunctionSignature, names: readonly string[] = []): string {
    const given = parameters.map((type, index) => `${names[index] ?? `a${index}`}: ${this.result(shapeOfType(type))}`);
    return `((${given.join(", ")}) => ${result.occurrence === "0" ? "void" : unionText(this.accepted(result))})`;
  }

  private acceptedItem(type: ItemType): Union {
    switch (type.kind) {
      case "item":
        return ["unknown"];
      case "none":
        return [];
      case "atomic":
        return acceptedAtomics(type.name);
      case "node":
        return ["xqc.HostNode"];
      case "function":
        return [type.signature === undefined ? ANY_FUNCTION : this.hostFunction(type.signature)];
      case "array":
        return [`readonly ${arrayText(this.accepted(type.member))}`];
      case "map": {
        const value = unionText(this.accepted(type.value));
        if (value === "unknown") return ["object"];
        return [`Readonly<Record<string, ${value}>>`, `ReadonlyMap<${unionText(acceptedAtomics(type.key))}, ${value}>`];
      }
    }
  }

  /** In a map or an array, no item is `null`, one is itself, and several are an array. */
  private member(shape: Shape): Union {
    const one = this.item(shape);
    const several = allowsMany(shape.occurrence) ? [arrayText(one)] : [];
    return [...one, ...several, ...(allowsEmpty(shape.occurrence) ? ["null"] : [])];
  }

  private ofItemShape(shape: ItemShape): Union {
    switch (shape.kind) {
      case "typed":
        return this.decimalStrings(shape) ?? (shape.isBounded ? ["number"] : this.ofItemType(shape.type));
      case "literal":
        return [JSON.stringify(shape.text)];
      case "constructed":
        return ["xqc.XmlNode"];
      case "record": {
        const fields = [...shape.fields].map(([name, value]) => `${propertyText(name)}: ${this.memberText(value)}`);
        return [fields.length === 0 ? "Record<string, never>" : `{ ${fields.join("; ")} }`];
      }
      case "dictionary":
        return this.dictionary(shape.keys, shape.values);
      case "tuple":
        return [`[${shape.members.map((member) => this.memberText(member)).join(", ")}]`];
      case "list":
        return [arrayText(this.member(shape.member))];
    }
  }

  /** An xs:decimal that is not known to be exactly that may be an xs:integer, which stays a number. */
  private decimalStrings({ type, isExact }: { type: ItemType; isExact: boolean }): Union | undefined {
    if (!this.conventions.hasDecimalStrings || type.kind !== "atomic") return undefined;
    if (type.name === "decimal" && isExact) return ["string"];
    return type.name === "decimal" || type.name === "numeric" ? ["string", "number"] : undefined;
  }

  private memberText(shape: Shape): string {
    return unionText(this.member(shape));
  }

  /** A plain object if all of its keys are strings, which holds too where it has none. */
  private dictionary(keys: Shape, values: readonly Shape[]): Union {
    const key = this.item(keys);
    const value = unionText(values.flatMap((shape) => this.member(shape)));
    const object = `Record<string, ${value}>`;
    if (unionText(key) === "string") return [object];
    const map = `Map<${unionText(key)}, ${value}>`;
    if (key.includes("string") || key.includes("xqc.AtomicValue")) return [object, map];
    return allowsEmpty(keys.occurrence) ? [map, "Record<string, never>"] : [map];
  }

  private ofItemType(type: ItemType): Union {
    switch (type.kind) {
      case "item":
        return ["unknown"];
      case "none":
        return [];
      case "atomic":
        return SMALL_INTEGERS.some((base) => derivesFrom(type.name, base)) ? ["number"] : atomicUnion(type.name);
      case "node":
        return this.node(type);
      case "function":
        return [type.signature === undefined ? "((...args: unknown[]) => unknown)" : this.ownFunction(type.signature)];
      case "array":
        return [arrayText(this.member(shapeOfType(type.member)))];
      case "map": {
        const keys = shapeOfType({ item: { kind: "atomic", name: type.key }, occurrence: "*" });
        return this.dictionary(keys, [shapeOfType(type.value)]);
      }
    }
  }

  private ownFunction({ parameters, result }: FunctionSignature): string {
    const taken = parameters.map((type, index) => `a${index}: ${unionText(this.accepted(type))}`);
    return `((${taken.join(", ")}) => ${this.result(shapeOfType(result))})`;
  }

  private node(type: NodeType): Union {
    if (this.origin === "xqc") return ["xqc.XmlNode"];
    if (this.origin === "any") return ["xqc.HostNode"];
    this.usesInput = true;
    return [`xqc.NodeOf<Input${roleArgument(type)}>`, ...(this.origin === "input" ? [] : ["xqc.XmlNode"])];
  }
}
