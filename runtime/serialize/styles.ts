import { type NamespaceBindings, QName } from "../atomic/qname.js";
import type { Dialect } from "./dialect.js";
import { inOnePiece } from "./growing-text.js";
import { BOOLEAN_ATTRIBUTES, URI_ATTRIBUTES } from "./html-names.js";

// All that the name of an element or attribute decides, worked out once.

/** A query may compute names without end. */
const MOST_REMEMBERED = 1000;

export interface AttributeStyle {
  /** With the space before it. */
  readonly name: string;
  /** Up to and with the opening quote. */
  readonly start: string;
  /** The same from the start of the tag, and from the quote that closes the value before it. */
  readonly asFirst: string;
  readonly afterValue: string;
  readonly usesHtmlSyntax: boolean;
  /** For a boolean attribute of HTML: the value, in lower case, that its name alone stands for. */
  readonly impliedValue: string | undefined;
  readonly isUri: boolean;
}

export class ElementStyle {
  /** As `Dialect.htmlName` gives it. */
  readonly html: string | undefined;
  readonly tagName: string;
  /** The one that `tagName` needs. */
  readonly binding: NamespaceBindings[0];
  readonly unclosedTag: string;
  readonly startTag: string;
  readonly endTag: string;
  readonly emptyEnd: string;
  readonly isInline: boolean;
  readonly allowsIndentation: boolean;
  readonly usesCdata: boolean;
  /** Whether adjacent texts need not be joined before they are written. */
  readonly takesPieces: boolean;
  /** A script or a style. */
  readonly isRaw: boolean;
  private readonly attributes = new Map<QName, AttributeStyle>();
  private latestFirst: { readonly name: QName; readonly style: AttributeStyle } | undefined = undefined;

  constructor(
    name: QName,
    private readonly dialect: Dialect,
  ) {
    const prefix = dialect.dropsPrefixOf(name.namespace) ? "" : name.prefix;
    this.html = dialect.htmlName(name);
    this.tagName = dialect.name(new QName(name.namespace, name.local, prefix));
    this.binding = [prefix, name.namespace];
    this.unclosedTag = inOnePiece("<", this.tagName);
    this.startTag = inOnePiece(this.unclosedTag, ">");
    this.endTag = inOnePiece("</", this.tagName, ">");
    this.emptyEnd = dialect.emptyElementEnd(this.html, this.endTag);
    this.isInline = dialect.isInline(name);
    this.allowsIndentation = dialect.allowsIndentationIn(name);
    this.usesCdata = dialect.usesCdataIn(name);
    this.takesPieces = !this.usesCdata && dialect.parameters.normalizationForm === "none";
    this.isRaw = dialect.isHtml && (this.html === "script" || this.html === "style");
  }

  attribute(name: QName): AttributeStyle {
    return this.attributes.get(name) ?? remember(this.attributes, name, this.newAttribute(name));
  }

  /** Elements of one name mostly start with the same attribute. */
  firstAttribute(name: QName): AttributeStyle {
    if (this.latestFirst?.name !== name) this.latestFirst = { name, style: this.attribute(name) };
    return this.latestFirst.style;
  }

  private newAttribute(name: QName): AttributeStyle {
    const { dialect, html } = this;
    const written = dialect.name(name);
    const htmlAttribute = html !== undefined && name.namespace === "" ? name.local.toLowerCase() : undefined;
    const usesHtmlSyntax = dialect.isHtml && htmlAttribute !== undefined;
    return {
      name: ` ${written}`,
      start: inOnePiece(" ", written, '="'),
      asFirst: inOnePiece(this.unclosedTag, " ", written, '="'),
      afterValue: inOnePiece('" ', written, '="'),
      usesHtmlSyntax,
      impliedValue: usesHtmlSyntax && BOOLEAN_ATTRIBUTES.has(htmlAttribute) ? htmlAttribute : undefined,
      isUri: dialect.parameters.escapeUriAttributes && URI_ATTRIBUTES.has(`${html}@${htmlAttribute}`),
    };
  }
}

export function remember<Style>(styles: Map<QName, Style>, name: QName, style: Style): Style {
  if (styles.size === MOST_REMEMBERED) styles.clear();
  styles.set(name, style);
  return style;
}
