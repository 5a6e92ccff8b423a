import { expandedName, type QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { XHTML_NAMESPACE } from "../text/namespaces.js";
import { escapeNonAscii } from "../text/uri-escapes.js";
import { escapeAttribute, escapeText } from "../tree/markup/escape.js";
import { xmlComment, xmlName } from "../tree/markup/well-formed.js";
import { Characters } from "./characters.js";
import { BLOCKS, EMPTY_IN_HTML4, FORMATTED, MATHML_NAMESPACE, SVG_NAMESPACE, VOID_IN_HTML5 } from "./html-names.js";
import type { Parameters } from "./parameters.js";
import { isPlainText, isPlainValue } from "./plain-text.js";
import type { AttributeStyle } from "./styles.js";

const NOT_ASCII = /[^ -~]/;
/** Besides that: a quote, and what starts or ends markup. Text may also hold tabs and line feeds. */
const NOT_PLAIN_ASCII = /[^ !#-%'-;=?-~]/;
const NOT_PLAIN_ASCII_TEXT = /[^\t\n -%'-;=?-~]/;

/** Where the xml, xhtml and html methods differ (Serialization 3.1 §5 to §7). */
export class Dialect {
  readonly characters: Characters;
  readonly isHtml: boolean;
  readonly #isXml: boolean;

  constructor(readonly parameters: Parameters) {
    this.characters = new Characters(parameters);
    this.isHtml = parameters.method === "html";
    this.#isXml = parameters.method === "xml";
  }

  /** The lower-case name of an element that HTML's rules apply to. */
  htmlName({ namespace, local }: QName): string | undefined {
    if (this.#isXml) return undefined;
    const ownNamespace = this.isHtml ? "" : XHTML_NAMESPACE;
    const otherNamespace = this.isHtml ? XHTML_NAMESPACE : "";
    const applies = namespace === ownNamespace || (namespace === otherNamespace && this.parameters.isHtml5);
    return applies ? local.toLowerCase() : undefined;
  }

  /** HTML5 knows these namespaces only without a prefix. */
  dropsPrefixOf(namespace: string): boolean {
    if (this.#isXml || !this.parameters.isHtml5) return false;
    return namespace === XHTML_NAMESPACE || namespace === SVG_NAMESPACE || namespace === MATHML_NAMESPACE;
  }

  /** Whether white space next to the element would show. */
  isInline(name: QName): boolean {
    const html = this.htmlName(name);
    if (html !== undefined) return !BLOCKS.has(html);
    return !this.#isXml && (name.local === "svg" || name.local === "math");
  }

  allowsIndentationIn(name: QName): boolean {
    const { suppressIndentation, isHtml5 } = this.parameters;
    if (suppressIndentation.includes(expandedName(name))) return false;
    const html = this.htmlName(name);
    if (html === undefined) return true;
    const spellings = isHtml5 ? [`q{}${html}`, `q{${XHTML_NAMESPACE}}${html}`] : [expandedName(name).toLowerCase()];
    const isSuppressed = suppressIndentation.some((listed) => spellings.includes(listed.toLowerCase()));
    return !isSuppressed && BLOCKS.has(html) && !FORMATTED.has(html);
  }

  usesCdataIn(name: QName): boolean {
    if (this.isHtml && this.htmlName(name) !== undefined) return false;
    return this.parameters.cdataSectionElements.includes(expandedName(name));
  }

  /** What follows the attributes of an element without children. */
  emptyElementEnd(html: string | undefined, endTag: string): string {
    if (html === undefined) return this.#isXml || this.isHtml ? "/>" : `>${endTag}`;
    if (!(this.parameters.isHtml5 ? VOID_IN_HTML5 : EMPTY_IN_HTML4).has(html)) return `>${endTag}`;
    if (this.isHtml) return ">";
    return this.parameters.isHtml5 ? "/>" : " />";
  }

  name(name: QName): string {
    return this.characters.literal(this.isHtml ? `${name}` : xmlName(name));
  }

  text(value: string): string {
    const { areUnchanged, keepsAscii } = this.characters;
    const isPlain = areUnchanged ? isPlainText(value) : keepsAscii && !NOT_PLAIN_ASCII_TEXT.test(value);
    return isPlain ? value : this.#escapedText(value);
  }

  #escapedText(value: string): string {
    return this.characters.expand(this.#checked(value), (piece) => this.characters.encodable(escapeText(piece)));
  }

  /** What goes between the quotes. */
  attributeValue({ usesHtmlSyntax, isUri }: AttributeStyle, value: string): string {
    const isPlain = isUri || !this.characters.areUnchanged ? this.#isPlainAscii(value) : isPlainValue(value);
    return isPlain ? value : this.#escapedValue(usesHtmlSyntax, isUri, value);
  }

  #isPlainAscii(value: string): boolean {
    return this.characters.keepsAscii && !NOT_PLAIN_ASCII.test(value);
  }

  #escapedValue(usesHtmlSyntax: boolean, isUri: boolean, value: string): string {
    const { characters } = this;
    const escapesUri = isUri && NOT_ASCII.test(value);
    const escapeValue = (piece: string): string =>
      characters.encodable(usesHtmlSyntax ? escapeHtmlAttribute(piece) : escapeAttribute(piece));
    if (!isUri) return characters.expand(this.#checked(value), escapeValue);
    return escapeValue(escapesUri ? escapeNonAscii(value.normalize("NFC")) : value);
  }

  comment(value: string): string {
    const text = this.characters.literal(this.characters.normalize(this.#checked(value)));
    return this.isHtml ? `<!--${text}-->` : xmlComment(text);
  }

  processingInstruction(target: string, value: string): string {
    if (this.isHtml && value.includes(">")) fail("SERE0015", 'in HTML, a processing instruction cannot contain ">"');
    const content = this.characters.literal(this.characters.normalize(value === "" ? target : `${target} ${value}`));
    return this.isHtml ? `<?${content}>` : `<?${content}?>`;
  }

  #checked(text: string): string {
    if (this.isHtml && !this.parameters.isHtml5 && /[\x7f-\x9f]/.test(text)) {
      fail("SERE0014", "before version 5, HTML cannot hold the control characters #x7F to #x9F");
    }
    return text;
  }
}

function escapeHtmlAttribute(value: string): string {
  return escapeAttribute(value).replaceAll("&lt;", "<").replaceAll("&amp;{", "&{");
}
