import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { trimWhitespace } from "../atomic/whitespace.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { escapeAttribute } from "../tree/markup/escape.js";
import { declarationName, WrittenNamespaces } from "../tree/markup/written-namespaces.js";
import type { Dialect } from "./dialect.js";
import type { GrowingText } from "./growing-text.js";
import type { ElementStyle } from "./styles.js";

/** Holds the namespaces and attributes of the latest element, until its start tag can be written. */
export class TagWriter {
  readonly namespaces = new WrittenNamespaces();
  #declared: NamespaceBindings = [];
  #count = 0;
  readonly #names: QName[] = [];
  readonly #values: string[] = [];
  #hasPrefixedAttribute = false;
  preservesSpace = false;

  constructor(private readonly dialect: Dialect) {}

  start(declared: NamespaceBindings): void {
    this.#declared = declared;
    this.#count = 0;
    this.#hasPrefixedAttribute = false;
    this.preservesSpace = false;
  }

  addAttribute(name: QName, value: string): void {
    this.#names[this.#count] = name;
    this.#values[this.#count++] = value;
    if (name.prefix === "") return;
    if (name.namespace !== XML_NAMESPACE) this.#hasPrefixedAttribute = true;
    else if (name.local === "space") this.preservesSpace = trimWhitespace(value) === "preserve";
  }

  /** Whether the attributes are those of a `meta` that gives the content type. */
  get isContentType(): boolean {
    const isHeader = (name: QName, index: number): boolean =>
      `${name}=${trimWhitespace(this.#values[index])}`.toLowerCase() === "http-equiv=content-type";
    return this.#names.slice(0, this.#count).some(isHeader);
  }

  /** Gives the element the attributes of such a `meta`. */
  describeContentType(): void {
    const { mediaType, encoding } = this.dialect.parameters;
    this.start([]);
    this.addAttribute(new QName("", "http-equiv"), "Content-Type");
    this.addAttribute(new QName("", "content"), `${mediaType}; charset=${encoding}`);
  }

  /** Inside a script or a style (`isInRaw`), nothing is escaped. */
  write(out: GrowingText, style: ElementStyle, depth: number, isEmpty: boolean, isInRaw: boolean): void {
    const isUsual = this.#declared.length === 0 && !this.#hasPrefixedAttribute;
    const needsNone = isUsual && this.namespaces.uriOf(style.binding[0]) === style.binding[1];
    const declarations = needsNone ? "" : this.#declarations(style, depth);
    if (declarations === "" && this.#count === 0 && !isEmpty) {
      out.append(style.startTag);
      return;
    }
    // Each piece costs the engine a node in its rope, so a closing quote goes out with what follows it.
    let isInValue = false;
    if (declarations !== "" || this.#count === 0) out.append(style.unclosedTag + declarations);
    for (let index = 0; index < this.#count; index++) {
      const attribute = index === 0 ? style.firstAttribute(this.#names[0]) : style.attribute(this.#names[index]);
      const value = this.#values[index];
      const startsTag = index === 0 && declarations === "";
      if (!isInRaw && attribute.impliedValue && value.toLowerCase() === attribute.impliedValue) {
        out.append((startsTag ? style.unclosedTag : isInValue ? '"' : "") + attribute.name);
        isInValue = false;
        continue;
      }
      out.append(startsTag ? attribute.asFirst : isInValue ? attribute.afterValue : attribute.start);
      out.append(isInRaw ? this.dialect.characters.plain(value) : this.dialect.attributeValue(attribute, value));
      isInValue = true;
    }
    if (isEmpty) out.append(isInValue ? `"${style.emptyEnd}` : style.emptyEnd);
    else out.append(isInValue ? '">' : ">");
  }

  #declarations(style: ElementStyle, depth: number): string {
    const { characters, isHtml, parameters } = this.dialect;
    let text = "";
    const bindings = this.#bindings(style);
    for (let index = 0; index < bindings.length; index++) {
      const [prefix, uri] = bindings[index];
      if (uri === "" && prefix !== "" && (isHtml || !parameters.undeclarePrefixes)) continue;
      if (!this.namespaces.declare(prefix, uri, depth)) continue;
      text += ` ${characters.literal(declarationName(prefix))}="${characters.encodable(escapeAttribute(uri))}"`;
    }
    return text;
  }

  /** Where prefixes are dropped, the names may need other bindings than the element declares. */
  #bindings({ binding }: ElementStyle): NamespaceBindings {
    const declared = this.#declared;
    const dialect = this.dialect;
    if (dialect.parameters.method === "xml") return declared;
    const bindings = new Map(declared.filter(([, uri]) => !dialect.dropsPrefixOf(uri)));
    bindings.set(...binding);
    for (const { prefix, namespace } of this.#names.slice(0, this.#count)) {
      if (prefix !== "") bindings.set(prefix, namespace);
    }
    bindings.delete("xml");
    return [...bindings];
  }
}
