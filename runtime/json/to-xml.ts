import { QName } from "../atomic/qname.js";
import type { Output } from "../output/output.js";
import { FUNCTION_NAMESPACE } from "../text/namespaces.js";
import type { JsonHandler } from "./reader.js";
import { failDuplicateKey } from "./to-items.js";

const MAP = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "map");
const ARRAY = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "array");
const STRING = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "string");
const NUMBER = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "number");
const BOOLEAN = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "boolean");
const NULL = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "null");
const KEY = /* @__PURE__ */ new QName("", "key");
const ESCAPED = /* @__PURE__ */ new QName("", "escaped");
const ESCAPED_KEY = /* @__PURE__ */ new QName("", "escaped-key");

/** Writes the elements of `fn:json-to-xml`. */
export class JsonXmlWriter implements JsonHandler {
  private pendingKey: string | undefined = undefined;
  /** For each open container, its keys so far, if duplicates matter. */
  private readonly seenKeys: (Set<string> | undefined)[] = [];
  /** While the value of a duplicate key is being dropped, the depth of the object that holds it. */
  private droppedDepth: number | undefined = undefined;

  constructor(
    private readonly output: Output,
    private readonly duplicates: "retain" | "use-first" | "reject",
    private readonly keepsEscapes: boolean,
  ) {}

  startObject(): void {
    this.startValue(MAP);
    this.seenKeys.push(this.duplicates === "retain" ? undefined : new Set());
  }

  endObject(): void {
    this.seenKeys.pop();
    this.endValue("");
  }

  startArray(): void {
    this.startValue(ARRAY);
    this.seenKeys.push(undefined);
  }

  endArray(): void {
    this.seenKeys.pop();
    this.endValue("");
  }

  key(key: string): void {
    if (this.droppedDepth !== undefined) return;
    const seen = this.seenKeys.at(-1);
    if (seen?.has(key)) {
      if (this.duplicates === "reject") failDuplicateKey(key);
      this.droppedDepth = this.seenKeys.length;
    } else {
      seen?.add(key);
      this.pendingKey = key;
    }
  }

  string(value: string): void {
    this.startValue(STRING);
    if (this.droppedDepth === undefined) this.markEscapes(ESCAPED, value);
    this.endValue(value);
  }

  number(lexical: string): void {
    this.startValue(NUMBER);
    this.endValue(lexical);
  }

  boolean(value: boolean): void {
    this.startValue(BOOLEAN);
    this.endValue(String(value));
  }

  null(): void {
    this.startValue(NULL);
    this.endValue("");
  }

  private startValue(name: QName): void {
    if (this.droppedDepth !== undefined) return;
    this.output.startElement(name);
    if (this.pendingKey === undefined) return;
    this.output.attribute(KEY, this.pendingKey);
    this.markEscapes(ESCAPED_KEY, this.pendingKey);
    this.pendingKey = undefined;
  }

  private markEscapes(attribute: QName, text: string): void {
    if (this.keepsEscapes && text.includes("\\")) this.output.attribute(attribute, "true");
  }

  private endValue(content: string): void {
    if (this.droppedDepth === undefined) {
      this.output.text(content);
      this.output.endElement();
    } else if (this.droppedDepth === this.seenKeys.length) {
      this.droppedDepth = undefined;
    }
  }
}
