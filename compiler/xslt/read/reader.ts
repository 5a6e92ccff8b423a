import { QName } from "../../../runtime/atomic/qname.js";
import { isAllWhitespace } from "../../../runtime/atomic/whitespace.js";
import type { SourceFile } from "../../source/span.js";
import type { SourceAttribute, SourceElement, SourceNode } from "../../xml-source/nodes.js";
import {
  type Inherited,
  isForwardsCompatible,
  isXsl,
  XSLT_NAMESPACE,
  type XslElement,
  type XslNode,
} from "./element.js";
import { isInstruction, syntaxOf } from "./grammar.js";
import { inherit } from "./inherited.js";
import { validateElement } from "./validate.js";

/** Evaluates static expressions (XSLT 3.0 §9.7), which decide what a stylesheet holds. */
export interface StaticEvaluator {
  test(expression: SourceFile, element: XslElement): boolean;
  valueTemplate(template: SourceFile, element: XslElement): string;
  /** Gives a static variable or parameter its value, which later static expressions see. */
  declare(element: XslElement, yieldsToEarlier: boolean): void;
}

/** White space before one of these is dropped, even under `xml:space="preserve"`. */
const LEADING_PARTS: readonly string[] = ["param", "sort", "context-item", "on-completion"];

export function xslNameOf(node: SourceNode | undefined): string | undefined {
  return node?.kind === "element" && node.name.namespace === XSLT_NAMESPACE ? node.name.local : undefined;
}

/** Turns the elements of a file into those of a stylesheet. */
export class ElementReader {
  constructor(private readonly evaluator: StaticEvaluator) {}

  /** An element with all that it holds, or `undefined` if `use-when` leaves it out. */
  read(source: SourceElement, parent: XslElement | undefined, outer: Inherited): XslElement | undefined {
    const children: XslNode[] = [];
    const element = this.readTag(source, parent, outer, children);
    if (element === undefined) return undefined;
    const { xslName } = element;
    const isUnknown = xslName !== undefined && !isInstruction(xslName) && isForwardsCompatible(element);
    const isFallenBackFrom = isUnknown && syntaxOf(xslName) === undefined;
    source.children.forEach((child, index) => {
      if (isFallenBackFrom && xslNameOf(child) !== "fallback") return;
      const node = child.kind === "element" ? this.read(child, element, element.inherited) : child;
      if (node === undefined) return;
      if (node.kind === "element" || !isStripped(node.value.text, element, source.children[index + 1])) {
        children.push(node);
      }
    });
    validateElement(element);
    return element;
  }

  /** An element before its children are read, or `undefined` if `use-when` leaves it out. */
  readTag(
    source: SourceElement,
    parent: XslElement | undefined,
    outer: Inherited,
    children: readonly XslNode[] = [],
  ): XslElement | undefined {
    const tag = tagOf(source, parent, children);
    const { attributes } = tag;
    const isConditional = attributes.has("use-when") || [...attributes.keys()].some((local) => local[0] === "_");
    if (isConditional && !this.settle({ ...tag, inherited: staticContextOf(tag, outer) }, attributes)) return undefined;
    return { ...tag, inherited: inherit(tag, outer) };
  }

  /** As `readTag`, whatever `use-when` says. */
  readUsedTag(source: SourceElement, parent: XslElement | undefined, outer: Inherited): XslElement {
    const tag = tagOf(source, parent, []);
    for (const local of [...tag.attributes.keys()]) if (local.startsWith("_")) tag.attributes.delete(local);
    return { ...tag, inherited: inherit(tag, outer) };
  }

  /** Replaces each shadow attribute by the one that it stands for, and says whether the element is used. */
  private settle(element: XslElement, attributes: Map<string, SourceAttribute>): boolean {
    const replace = (local: string): void => {
      const shadow = attributes.get(`_${local}`);
      if (shadow === undefined || element.xslName === undefined) return;
      const text = this.evaluator.valueTemplate(shadow.value, element);
      const origins = [{ offset: 0, span: { file: shadow.value, start: 0, end: shadow.value.text.length } }];
      attributes.delete(`_${local}`);
      attributes.set(local, {
        ...shadow,
        name: new QName("", local),
        value: { name: shadow.value.name, text, origins },
      });
    };
    replace("use-when");
    const condition = attributes.get("use-when");
    if (condition !== undefined && !this.evaluator.test(condition.value, element)) return false;
    for (const local of [...attributes.keys()]) if (local.startsWith("_")) replace(local.slice(1));
    return true;
  }
}

type Tag = Omit<XslElement, "inherited"> & { readonly attributes: Map<string, SourceAttribute> };

function tagOf(source: SourceElement, parent: XslElement | undefined, children: readonly XslNode[]): Tag {
  const { name, span } = source;
  const xslName = xslNameOf(source);
  const attributes = new Map<string, SourceAttribute>();
  for (const attribute of source.attributes) {
    const isOwn = attribute.name.namespace === (xslName === undefined ? XSLT_NAMESPACE : "");
    if (isOwn) attributes.set(attribute.name.local, attribute);
  }
  return { kind: "element", name, xslName, attributes, children, parent, source, span };
}

/** An element that is left out may have any attributes, so only those that its static expressions need are read. */
function staticContextOf(tag: Omit<XslElement, "inherited">, outer: Inherited): Inherited {
  const needed = [...tag.attributes].filter(([local]) => local === "xpath-default-namespace");
  return { ...inherit({ ...tag, attributes: new Map(needed) }, outer), version: 3, defaultCollation: undefined };
}

/** XSLT 3.0 §4.3. */
function isStripped(text: string, parent: XslElement, next: SourceNode | undefined): boolean {
  if (!isAllWhitespace(text) || parent.xslName === "text") return false;
  if (!parent.inherited.preservesSpace || LEADING_PARTS.includes(xslNameOf(next) ?? "")) return true;
  if (parent.children.some((earlier) => isXsl(earlier, "catch"))) return true;
  const syntax = parent.xslName === undefined ? undefined : syntaxOf(parent.xslName);
  return syntax !== undefined && syntax.content !== "" && !syntax.childNames.has("body");
}
