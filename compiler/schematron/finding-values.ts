import type { QName } from "../../runtime/atomic/qname.js";
import type { Markup, MarkupName, RichText } from "../../runtime/schematron/schema.js";
import { SVRL_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { Scope } from "../analyze/bind/scope.js";
import { call } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import type { SourceElement, SourceNode } from "../xml-source/nodes.js";
import type { QueryLanguage } from "./query-language.js";
import { attribute, isXslt, required, schematronName } from "./read/vocabulary.js";

function nameOf({ namespace, local, prefix }: QName): MarkupName {
  return [namespace, local, prefix];
}

/** What one check computes when it has a finding. The rest of its texts is data, which costs no code. */
export class FindingValues {
  readonly expressions: Expression[] = [];

  constructor(
    private readonly language: QueryLanguage,
    private readonly scope: Scope,
  ) {}

  /** Gives the number that stands for the value. */
  add(value: Expression): number {
    return this.expressions.push(value) - 1;
  }

  richText({ children }: SourceElement): RichText {
    const text: RichText[number][] = [];
    for (const [index, child] of children.entries()) {
      if (!declaresVariable(child)) {
        text.push(this.part(child));
        continue;
      }
      // Its scope is all that follows it.
      text.push(this.add(this.language.document(children.slice(index), child, this.scope)));
      break;
    }
    return text;
  }

  private part(node: SourceNode): RichText[number] {
    if (node.kind === "text") return node.value.text;
    const { language, scope } = this;
    if (isXslt(node)) return this.add(language.document([node], node, scope));
    const name = schematronName(node);
    if (name === "value-of") return this.add(language.text(required(node, "select"), node, scope));
    if (name === "name") return this.add(this.nameText(node));
    return this.markup(node, name === undefined ? nameOf(node.name) : [SVRL_NAMESPACE, name, "svrl"]);
  }

  private nameText(element: SourceElement): Expression {
    const path = attribute(element, "path");
    if (path !== undefined) return this.language.text(path, element, this.scope);
    return call("name", [this.scope.focus("item", element.span)], element.span);
  }

  private markup(element: SourceElement, name: MarkupName): Markup {
    const attributes = element.attributes.map((each) => [nameOf(each.name), each.value.text] as const);
    return { name, attributes, content: this.richText(element) };
  }
}

function declaresVariable(node: SourceNode): node is SourceElement {
  return node.kind === "element" && isXslt(node) && node.name.local === "variable";
}
