import { type Atomic, atomicToString } from "../atomic/atomic.js";
import { type Double, type Float, shortestFloat } from "../atomic/floating.js";
import { isNumeric } from "../atomic/numeric.js";
import { fail } from "../errors/errors.js";
import type { Sequence } from "../items/sequence.js";
import { escapeCharacter, isPlainInJson } from "../json/strings.js";
import { Characters } from "./characters.js";
import { type Leaf, type Notation, writeNested } from "./nested-writer.js";
import { serializeAsDocument } from "./node-methods.js";
import { type Parameters, resolveParameters } from "./parameters.js";

/** Serialization 3.1 §9. */
export function serializeAsJson(value: Sequence, parameters: Parameters): string {
  return writeNested(value, new JsonNotation(parameters), parameters.indent);
}

class JsonNotation implements Notation {
  readonly mapStart = "{";
  readonly emptySequence = "null";
  private readonly characters: Characters;
  private nodeParameters: Parameters | undefined = undefined;

  constructor(private readonly parameters: Parameters) {
    this.characters = new Characters(parameters);
  }

  rejectSequence(length: number): never {
    return fail("SERE0023", `a sequence of ${length} items is not a JSON value; put them in an array`);
  }

  keys(atomics: readonly Atomic[]): readonly string[] {
    const keys = atomics.map(atomicToString);
    const mayRepeat = !this.parameters.allowDuplicateNames && atomics.some((key) => typeof key !== "string");
    if (mayRepeat && new Set(keys).size < keys.length) {
      const seen = new Set<string>();
      const repeated = keys.find((key, index) => seen.add(key).size === index);
      fail("SERE0022", `two keys of a map are both written as "${repeated}" in JSON`);
    }
    return keys.map((key) => this.string(key));
  }

  leaf(item: Leaf): string {
    if (typeof item === "string") return this.string(item);
    if (typeof item !== "object") return item.toString();
    if (item.kind === "function") fail("SERE0021", "a function cannot be serialized as JSON");
    if (item.kind === "node") {
      this.nodeParameters ??= resolveParameters({ method: this.parameters.jsonNodeMethod });
      return this.string(serializeAsDocument([item], this.nodeParameters));
    }
    const isFloating = item.kind === "double" || item.kind === "float";
    if (isFloating && !Number.isFinite(item.value)) fail("SERE0020", `${item} cannot be serialized as JSON`);
    if (isFloating) return floatingToJson(item);
    return isNumeric(item) ? item.toString() : this.string(item.toString());
  }

  private string(text: string): string {
    const isPlain = this.characters.areUnchanged && isPlainInJson(text);
    return `"${isPlain ? text : this.characters.expand(text, this.escape)}"`;
  }

  private readonly escape = (text: string): string => this.characters.encodable(escapeJson(text), unicodeEscape);
}

/** As JavaScript and most other writers of JSON spell it: 2500000, where the canonical form is 2.5E6. */
function floatingToJson({ kind, value }: Double | Float): string {
  return Object.is(value, -0) ? "-0" : String(kind === "float" ? shortestFloat(value) : value);
}

function escapeJson(text: string): string {
  return text.replace(/["\\/\p{Cc}\p{Cs}]/gu, escapeCharacter);
}

function unicodeEscape(character: string): string {
  const units = character.split("").map((unit) => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0"));
  return `\\u${units.join("\\u")}`;
}
