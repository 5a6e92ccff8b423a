import { staticError } from "../../source/static-error.js";
import type { SourceElement } from "../../xml-source/nodes.js";

const MOST_ELEMENTS = 500_000;

/** A few files or abstract rules that each use the next one twice would otherwise expand for ever. */
export class Growth {
  private count = 0;

  add(element: SourceElement): void {
    if (++this.count <= MOST_ELEMENTS) return;
    throw staticError("XPDY0130", `the schema expands to more than ${MOST_ELEMENTS} elements`, element.span);
  }
}
