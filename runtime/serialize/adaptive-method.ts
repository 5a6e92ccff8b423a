import type { Atomic } from "../atomic/atomic.js";
import { primitiveDateTimeType } from "../atomic/date-time.js";
import { expandedName } from "../atomic/qname.js";
import type { FunctionItem } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import {
  ARRAY_NAMESPACE,
  FUNCTION_NAMESPACE,
  MAP_NAMESPACE,
  MATH_NAMESPACE,
  SCHEMA_NAMESPACE,
} from "../text/namespaces.js";
import { escapeAttribute } from "../tree/markup/escape.js";
import { declarationName } from "../tree/markup/written-namespaces.js";
import type { NodeItem } from "../tree/node-item.js";
import { ATTRIBUTE, NAMESPACE } from "../tree/tree.js";
import { Characters } from "./characters.js";
import { GrowingText } from "./growing-text.js";
import { type Leaf, type Notation, writeNested } from "./nested-writer.js";
import { serializeAsDocument } from "./node-methods.js";
import type { Parameters } from "./parameters.js";

/** Serialization 3.1 §10. */
export function serializeAdaptively(items: Sequence, parameters: Parameters): string {
  const notation = new AdaptiveNotation(parameters);
  const out = new GrowingText();
  let separator = "";
  for (const item of items) {
    out.append(separator + writeNested([item], notation, false));
    separator = parameters.itemSeparator ?? "\n";
  }
  return out.finish();
}

class AdaptiveNotation implements Notation {
  readonly mapStart = "map{";
  readonly emptySequence = "()";
  private readonly characters: Characters;
  private readonly nodeParameters: Parameters;

  constructor(parameters: Parameters) {
    this.characters = new Characters(parameters);
    this.nodeParameters = { ...parameters, method: "xml", itemSeparator: undefined };
  }

  keys(keys: readonly Atomic[]): readonly string[] {
    return keys.map((key) => this.atomic(key));
  }

  leaf(item: Leaf): string {
    if (typeof item !== "object") return this.atomic(item);
    if (item.kind === "node") return this.node(item);
    return item.kind === "function" ? `${functionName(item)}#${item.signature.parameters.length}` : this.atomic(item);
  }

  private node(node: NodeItem): string {
    const { tree, handle } = node;
    const kind = tree.kind(handle);
    if (kind !== ATTRIBUTE && kind !== NAMESPACE) return serializeAsDocument([node], this.nodeParameters);
    const name = kind === ATTRIBUTE ? tree.name(handle) : declarationName(tree.localName(handle));
    return `${name}="${this.characters.encodable(this.characters.expand(tree.stringValue(handle), escapeAttribute))}"`;
  }

  private atomic(value: Atomic): string {
    if (typeof value === "string") return this.quoted(value);
    if (typeof value === "boolean") return `${value}()`;
    if (typeof value !== "object") return value.toString();
    switch (value.kind) {
      case "typedString":
        return this.quoted(value.value);
      case "decimal":
      case "derivedInteger":
        return value.toString();
      case "double":
        return Number.isFinite(value.value) ? exponentialForm(value.value) : value.toString();
      case "qname":
        return expandedName(value);
      case "dateTime":
        return `xs:${primitiveDateTimeType(value)}("${value}")`;
      case "duration":
        return `xs:duration("${value}")`;
      default:
        return `xs:${value.type}("${value}")`;
    }
  }

  private quoted(text: string): string {
    return `"${this.characters.plain(text.replaceAll('"', '""'))}"`;
  }
}

/** As the picture `0.0##…e0` formats it. */
function exponentialForm(value: number): string {
  const [digits, exponent] = Math.abs(value).toExponential().split("e");
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  return `${sign}${digits.includes(".") ? digits : `${digits}.0`}e${Number(exponent)}`;
}

const USUAL_PREFIXES: readonly (readonly [namespace: string, prefix: string])[] = [
  [FUNCTION_NAMESPACE, "fn"],
  [MATH_NAMESPACE, "math"],
  [MAP_NAMESPACE, "map"],
  [ARRAY_NAMESPACE, "array"],
  [SCHEMA_NAMESPACE, "xs"],
];

function functionName({ name }: FunctionItem): string {
  if (name === undefined) return "(anonymous-function)";
  const prefix = USUAL_PREFIXES.find(([namespace]) => namespace === name.namespace)?.[1];
  return prefix === undefined ? expandedName(name) : `${prefix}:${name.local}`;
}
