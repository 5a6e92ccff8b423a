import type { QName } from "../../atomic/qname.js";
import { fail } from "../../errors/errors.js";
import type { Item } from "../../items/item.js";
import { EMPTY } from "../../items/sequence.js";
import { commentValue, instructionValue } from "../../output/node-values.js";
import type { DynamicContext } from "../../run/context.js";
import type { Parameters } from "../../serialize/parameters.js";
import { createGeneralWriter, createWriter, type Writer } from "../../serialize/writer.js";
import { nameOf } from "../../tree/replay.js";
import { ATTRIBUTE, COMMENT, ELEMENT, type Handle, TEXT, type Tree } from "../../tree/tree.js";
import type { OutputDefinition } from "./definition.js";
import {
  byFirstElement,
  byMethod,
  type ReceivingSerializer,
  type ResultSerializer,
  serializerMadeBy,
  withMark,
} from "./serializer.js";

/**
 * What a `ContentWriter` does, for a result that is made only of atomic values and of nodes that the stylesheet
 * constructs in no namespace. A bundle then holds neither namespace fix-up nor the copying of other trees.
 */
class PlainSerializer implements ReceivingSerializer {
  readonly done = false;
  /** The element whose start tag may still get attributes. */
  #pending: QName | undefined = undefined;
  #attributeCount = 0;
  readonly #names: QName[] = [];
  readonly #values: string[] = [];
  #depth = 0;
  #isAfterAtomic = false;

  constructor(
    public parameters: Parameters,
    public receiver: Writer,
  ) {}

  finish(): string {
    return withMark(this.receiver.finish(), this.parameters);
  }

  item(item: Item): void {
    if (typeof item === "object" && item.kind === "node") {
      this.node(item.tree, item.handle);
      return;
    }
    if (this.#isAfterAtomic) this.text(" ");
    this.text(`${item}`);
    this.#isAfterAtomic = true;
  }

  node(tree: Tree, node: Handle): void {
    const kind = tree.kind(node);
    if (kind === ELEMENT) {
      this.#startChild();
      this.receiver.startElement(nameOf(tree, node), EMPTY);
      this.receiver.copyContent(tree, node);
      this.receiver.endElement();
    } else if (kind === ATTRIBUTE) this.attribute(nameOf(tree, node), tree.stringValue(node));
    else if (kind === TEXT) this.text(tree.stringValue(node));
    else if (kind === COMMENT) this.comment(tree.stringValue(node));
    else this.processingInstruction(tree.localName(node), tree.stringValue(node));
  }

  /** Only the result itself is a document. */
  startDocument(): void {
    this.receiver.startDocument();
  }

  endDocument(): void {
    this.receiver.endDocument();
  }

  startElement(name: QName): void {
    this.#startChild();
    this.#depth++;
    this.#pending = name;
    this.#attributeCount = 0;
  }

  endElement(): void {
    this.#startChild();
    this.#depth--;
    this.receiver.endElement();
  }

  /** A later attribute takes the place of an earlier one of its name. */
  attribute(name: QName, value: string): void {
    if (this.#depth === 0) fail("XTDE0420", `the attribute ${name} cannot be the content of a document`);
    if (this.#pending === undefined)
      fail("XTDE0410", `the attribute ${name} must come before the other content of its element`);
    this.#isAfterAtomic = false;
    let index = 0;
    while (index < this.#attributeCount && !this.#names[index].equals(name)) index++;
    if (index === this.#attributeCount) this.#attributeCount++;
    this.#names[index] = name;
    this.#values[index] = value;
  }

  namespace(): never {
    throw new TypeError("a plain result has no namespace nodes");
  }

  text(value: string): void {
    this.#isAfterAtomic = false;
    if (value === "") return;
    this.#startChild();
    this.receiver.text(value);
  }

  comment(value: string): void {
    this.#startChild();
    this.receiver.comment(commentValue(value));
  }

  processingInstruction(target: string, value: string): void {
    this.#startChild();
    this.receiver.processingInstruction(target, instructionValue(target, value));
  }

  endAtomicRun(): void {
    this.#isAfterAtomic = false;
  }

  #startChild(): void {
    this.#isAfterAtomic = false;
    if (this.#pending === undefined) return;
    const { receiver } = this;
    receiver.startElement(this.#pending, EMPTY);
    this.#pending = undefined;
    for (let index = 0; index < this.#attributeCount; index++)
      receiver.attribute(this.#names[index], this.#values[index]);
  }
}

function plainOver(parameters: Parameters, writer: Writer): ReceivingSerializer {
  return new PlainSerializer(parameters, writer);
}

/** `stylesheetSerializer`, for a plain result. */
export function plainSerializer(context: DynamicContext, definition?: OutputDefinition): ResultSerializer {
  return serializerMadeBy(
    (_, settings, isVersion1) => byMethod(settings, isVersion1, plainOver, createWriter),
    context,
    definition,
  );
}

/** The same for a stylesheet whose method is not xml, which does without that method's quick writer. */
export function plainPageSerializer(context: DynamicContext, definition?: OutputDefinition): ResultSerializer {
  return serializerMadeBy(
    (_, settings, isVersion1) => byMethod(settings, isVersion1, plainOver, createGeneralWriter),
    context,
    definition,
  );
}

/** `detectingSerializer`, for a plain result. */
export function plainDetectingSerializer(context: DynamicContext, definition?: OutputDefinition): ResultSerializer {
  return serializerMadeBy(
    (_, settings, isVersion1) => byFirstElement(settings, isVersion1, plainOver),
    context,
    definition,
  );
}
