import { wholeSpan } from "../../source/origins.js";
import { staticError } from "../../source/static-error.js";
import type { SourceElement, SourceNode } from "../../xml-source/nodes.js";
import type { ModuleFiles } from "../../xslt/read/files.js";
import { Growth } from "./growth.js";
import { attribute, required, schematronName } from "./vocabulary.js";

/** Puts in place what `include` and `extends href` refer to. Each element keeps the place and base URI of its own file. */
export class Includes {
  private readonly open = new Set<SourceElement>();
  private readonly growth = new Growth();

  constructor(private readonly files: ModuleFiles) {}

  expand(element: SourceElement): SourceElement {
    this.growth.add(element);
    return { ...element, children: element.children.flatMap((child) => this.replace(child)) };
  }

  private replace(node: SourceNode): readonly SourceNode[] {
    const name = schematronName(node);
    if (node.kind === "text" || name === undefined) return [node];
    const isReference = name === "include" || (name === "extends" && attribute(node, "href") !== undefined);
    if (!isReference) return [this.expand(node)];
    const href = required(node, "href");
    const target = this.files.load(href.text.trim(), node.baseUri, wholeSpan(href));
    if (this.open.has(target)) throw staticError("SCHS0004", `${href.text} includes itself`, wholeSpan(href));
    this.open.add(target);
    const takesContent = name === "extends" || schematronName(target) === "schema";
    const replacement = takesContent ? this.expand(target).children : this.replace(target);
    this.open.delete(target);
    return replacement;
  }
}
