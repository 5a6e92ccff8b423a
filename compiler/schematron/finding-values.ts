import { QName } from "../../runtime/atomic/qname.js";
import type { RichText } from "../../runtime/schematron/schema.js";
import { attributesText } from "../../runtime/schematron/svrl.js";
import { SVRL_NAMESPACE } from "../../runtime/text/namespaces.js";
import { declarationName } from "../../runtime/tree/markup/written-namespaces.js";
import { call } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import type { SourceElement, SourceNode } from "../xml-source/nodes.js";
import type { Place } from "./places.js";
import type { QueryLanguage } from "./query-language.js";
import { attribute, elementsFrom, isXslt, required, schematronName } from "./read/vocabulary.js";

/** What one check computes when it has a finding. The rest of its texts is data, which costs no code. */
export class FindingValues {
  readonly expressions: Expression[] = [];

  constructor(
    private readonly language: QueryLanguage,
    private readonly place: Place,
  ) {}

  /** Gives the number that stands for the value. */
  add(value: Expression): number {
    return this.expressions.push(value) - 1;
  }

  richText({ children }: SourceElement): RichText {
    const text: RichText[number][] = [];
    for (const [index, child] of children.entries()) {
      if (!declaresVariable(child)) {
        text.push(...this.parts(child));
        continue;
      }
      // Its scope is all that follows it.
      text.push(this.add(this.language.document(children.slice(index), child, this.place)));
      break;
    }
    return text;
  }

  private parts(node: SourceNode): RichText {
    if (node.kind === "text") return [node.value.text];
    const { language, place } = this;
    const name = schematronName(node);
    if (name === "value-of") return [this.add(language.text(required(node, "select"), node, place))];
    if (name === "name") return [this.add(this.nameText(node))];
    if (name !== undefined) return this.markup(node, new QName(SVRL_NAMESPACE, name, "svrl"), []);
    if ([...elementsFrom(node)].some(isXslt)) return [this.add(language.document([node], node, place))];
    return this.markup(node, node.name, [node.name]);
  }

  private nameText(element: SourceElement): Expression {
    const path = attribute(element, "path");
    if (path !== undefined) return this.language.text(path, element, this.place);
    return call("name", [this.place.focus("item", element.span)], element.span);
  }

  /** `undeclared` has the element's name, unless the report declares its namespace. */
  private markup(element: SourceElement, name: QName, undeclared: readonly QName[]): RichText {
    const prefixed = element.attributes.map((each) => each.name).filter(({ prefix }) => !["", "xml"].includes(prefix));
    const declarations = [...undeclared, ...prefixed].map(({ prefix, namespace }) => [
      declarationName(prefix),
      namespace,
    ]);
    const attributes = element.attributes.map((each) => [each.name.toString(), each.value.text]);
    const start = `<${name}${attributesText(Object.fromEntries([...declarations, ...attributes]))}>`;
    return [{ tag: start }, ...this.richText(element), { tag: `</${name}>` }];
  }
}

function declaresVariable(node: SourceNode): node is SourceElement {
  return node.kind === "element" && isXslt(node) && node.name.local === "variable";
}
