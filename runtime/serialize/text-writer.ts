import type { Handle, Tree } from "../tree/tree.js";
import { Characters } from "./characters.js";
import { GrowingText } from "./growing-text.js";
import type { Parameters } from "./parameters.js";
import type { Writer } from "./writer.js";

/** The text method, which writes only the text nodes (Serialization 3.1 §8). */
export class TextWriter implements Writer {
  private readonly out = new GrowingText();
  private readonly characters: Characters;

  constructor(parameters: Parameters) {
    this.characters = new Characters(parameters);
  }

  /** The text since the last call. */
  finish(): string {
    return this.characters.plain(this.out.take());
  }

  text(value: string): void {
    this.out.append(value);
  }

  unescapedText(value: string): void {
    this.out.append(value);
  }

  copyContent(tree: Tree, node: Handle): void {
    this.out.append(tree.stringValue(node));
  }

  startDocument(): void {}
  endDocument(): void {}
  startElement(): void {}
  endElement(): void {}
  attribute(): void {}
  comment(): void {}
  processingInstruction(): void {}
}
