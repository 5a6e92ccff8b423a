import type { NamespaceBindings, QName } from "../../atomic/qname.js";
import type { DynamicContext, RunState } from "../../run/context.js";
import type { Writer } from "../../serialize/writer.js";
import { replayContent } from "../../tree/replay.js";
import type { Handle, Tree } from "../../tree/tree.js";
import type { OutputDefinition } from "./definition.js";
import { RESULTS } from "./results.js";
import { documentSerializer, type ResultSerializer, stylesheetSerializer } from "./serializer.js";

// Text whose escaping is disabled may be stored on its way to the serializer, so it carries that property in itself,
// between two marks. It gets them only where it is bound for a serializer, and no expression can read it any more.

/** Random, so that no input can hold it. */
const MARK: RunState<string> = { create: () => `~${crypto.getRandomValues(new Uint32Array(3)).join("")}~` };

/** `disable-output-escaping`. `outputUri` is absent in a temporary tree. */
export function markUnescaped(context: DynamicContext, outputUri: string | undefined, text: string): string {
  const isSerialized = outputUri !== "" || context.state(RESULTS).isSerializing;
  if (outputUri === undefined || !isSerialized || text === "") return text;
  const mark = context.state(MARK);
  return mark + unmarked(context, text) + mark;
}

/** For text that is made of other text nodes, whose escaping then no longer counts. */
export function unmarked(context: DynamicContext, text: string): string {
  return text.replaceAll(context.state(MARK), "");
}

/** Only text nodes can go unescaped; elsewhere the marks are dropped. */
class Unescaper implements Writer {
  constructor(
    private readonly writer: Writer,
    private readonly mark: string,
  ) {}

  text(value: string): void {
    if (!value.includes(this.mark)) this.writer.text(value);
    else {
      value.split(this.mark).forEach((piece, index) => {
        if (index % 2 === 1) this.writer.unescapedText(piece);
        else if (piece !== "") this.writer.text(piece);
      });
    }
  }

  unescapedText(value: string): void {
    this.writer.unescapedText(value);
  }

  startDocument(): void {}

  endDocument(): void {}

  startElement(name: QName, declared: NamespaceBindings): void {
    this.writer.startElement(name, declared);
  }

  endElement(): void {
    this.writer.endElement();
  }

  attribute(name: QName, value: string): void {
    this.writer.attribute(name, this.#unmarked(value));
  }

  comment(value: string): void {
    this.writer.comment(this.#unmarked(value));
  }

  processingInstruction(target: string, value: string): void {
    this.writer.processingInstruction(target, this.#unmarked(value));
  }

  copyContent(tree: Tree, node: Handle): void {
    replayContent(tree, node, this);
  }

  finish(): string {
    return this.writer.finish();
  }

  #unmarked(value: string): string {
    return value.includes(this.mark) ? value.replaceAll(this.mark, "") : value;
  }
}

export function unescaping(writer: Writer, context: DynamicContext): Writer {
  return new Unescaper(writer, context.state(MARK));
}

/** `stylesheetSerializer`, for a stylesheet that disables output escaping. */
export function unescapingSerializer(context: DynamicContext, definition?: OutputDefinition): ResultSerializer {
  return stylesheetSerializer(context, definition, (run, settings, isVersion1) =>
    documentSerializer(run, settings, isVersion1, unescaping),
  );
}
