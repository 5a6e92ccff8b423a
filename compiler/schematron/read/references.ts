import { didYouMean } from "../../resolve/suggestions.js";
import { wholeSpan } from "../../source/origins.js";
import type { SourceFile, Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import { token } from "./vocabulary.js";

/** Elements of one kind by their ids. Of two with one id, the first counts. */
export class IdTable {
  private readonly elements = new Map<string, SourceElement>();

  /** `what` is the kind, as a message names it. */
  constructor(
    private readonly what: string,
    elements: readonly SourceElement[],
  ) {
    for (const element of elements) {
      const id = token(element, "id");
      if (id !== undefined && !this.elements.has(id)) this.elements.set(id, element);
    }
  }

  find(id: string): SourceElement | undefined {
    return this.elements.get(id);
  }

  get(reference: SourceFile): SourceElement {
    return this.require(reference.text.trim(), wholeSpan(reference));
  }

  /** For a list of ids with white space between. */
  getEach(file: SourceFile): SourceElement[] {
    return Array.from(file.text.matchAll(/\S+/g), ({ 0: id, index: start }) =>
      this.require(id, { file, start, end: start + id.length }),
    );
  }

  private require(id: string, span: Span): SourceElement {
    const element = this.find(id);
    if (element !== undefined) return element;
    throw staticError("SCHS0002", `no ${this.what} has the id "${id}"`, span, didYouMean(id, this.elements.keys()));
  }
}
