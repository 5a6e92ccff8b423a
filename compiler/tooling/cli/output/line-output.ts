import type { QName } from "../../../../runtime/atomic/qname.js";
import type { Item } from "../../../../runtime/items/item.js";
import { ContentWriter } from "../../../../runtime/output/content-writer.js";
import { attributeValue, namespaceValue } from "../../../../runtime/output/node-values.js";
import { XmlWriter } from "../../../../runtime/serialize/xml-writer.js";
import { NodeItem } from "../../../../runtime/tree/node-item.js";
import type { Handle, Tree } from "../../../../runtime/tree/tree.js";
import { itemToText, type JsonStyle } from "../../../present/item-text.js";

/** Makes a line of each item. A constructed node is written as it is made, and never built. */
export class LineOutput extends ContentWriter<XmlWriter> {
  private isLineOpen = false;

  constructor(
    private readonly append: (text: string) => void,
    private readonly style: JsonStyle,
  ) {
    super(new XmlWriter());
  }

  /** Hands on what there is of a line that has not ended. */
  flushLine(): void {
    const text = this.receiver.finish();
    this.isLineOpen ||= text !== "";
    this.append(text);
  }

  /** Ends a line of which a part has been handed on. */
  breakLine(): void {
    if (this.isLineOpen) this.endLine("");
  }

  override item(item: Item): void {
    if (this.isOutsideConstructors) this.endLine(itemToText(item, this.style));
    else super.item(item);
  }

  override node(tree: Tree, node: Handle): void {
    if (this.isOutsideConstructors) this.endLine(itemToText(new NodeItem(tree, node)));
    else super.node(tree, node);
  }

  override attribute(name: QName, value: string): void {
    if (this.isOutsideConstructors) this.endLine(attributeValue(name, value));
    else super.attribute(name, value);
  }

  override namespace(prefix: string, value: string): void {
    if (this.isOutsideConstructors) this.endLine(namespaceValue(prefix, value));
    else super.namespace(prefix, value);
  }

  override text(value: string): void {
    if (this.isOutsideConstructors) this.endLine(value);
    else super.text(value);
  }

  override comment(value: string): void {
    super.comment(value);
    this.endMarkup();
  }

  override processingInstruction(target: string, value: string): void {
    super.processingInstruction(target, value);
    this.endMarkup();
  }

  override endElement(): void {
    super.endElement();
    this.endMarkup();
  }

  override endDocument(): void {
    super.endDocument();
    this.endMarkup();
  }

  private endMarkup(): void {
    if (this.isOutsideConstructors) this.endLine(this.receiver.finish());
  }

  private endLine(text: string): void {
    this.isLineOpen = false;
    this.append(`${text}\n`);
  }
}
