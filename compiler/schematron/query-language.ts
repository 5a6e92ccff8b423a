import { expandedName, type NamespaceBindings, type QName } from "../../runtime/atomic/qname.js";
import { SCHEMA_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { SequenceType } from "../../runtime/types/sequence-type.js";
import { bind } from "../analyze/bind/expressions.js";
import type { Scope } from "../analyze/bind/scope.js";
import type { Program } from "../analyze/bind/static-context.js";
import { type Pattern, readPattern } from "../analyze/patterns/index.js";
import { build, call, emptySequence, literal } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import type { GlobalVariable } from "../expression/module.js";
import type { CompileOptions } from "../options.js";
import { Namespaces, PREDECLARED_NAMESPACES } from "../resolve/namespaces.js";
import { resolveSequenceType } from "../resolve/types.js";
import type { SourceFile } from "../source/span.js";
import { parse, parseFragment } from "../syntax/index.js";
import { parseSequenceType } from "../syntax/sequence-types.js";
import type { SourceElement, SourceNode } from "../xml-source/nodes.js";
import { convertedTo } from "../xslt/core/forms.js";
import { simpleContent } from "../xslt/core/simple-content.js";
import { EmbeddedXslt } from "../xslt/embedded.js";
import { asInstruction, declarationsOf } from "./as-xslt.js";
import type { Place } from "./places.js";
import type { Outline } from "./read/index.js";
import { attribute, childrenNamed, isXslt, required, textContent, token } from "./read/vocabulary.js";

/** Published rules use these without declaring them, since the stylesheets that validators make of them do. */
const USUAL_PREFIXES: NamespaceBindings = [...PREDECLARED_NAMESPACES.bindings, ["xsd", SCHEMA_NAMESPACE]];

/** Binds the XPath and the XSLT that a schema holds. */
export class QueryLanguage {
  readonly program: Program;
  /** What the `ns` elements declare. */
  readonly namespaces: NamespaceBindings;
  private readonly xslt: EmbeddedXslt;
  private readonly isXPath1: boolean;
  private readonly inScope = new Map<NamespaceBindings, NamespaceBindings>();

  constructor(outline: Outline, options: CompileOptions) {
    const declared = childrenNamed(outline.schema, "ns").map(
      (ns) => [required(ns, "prefix").text.trim(), required(ns, "uri").text] as const,
    );
    this.namespaces = [...new Map(declared)];
    const prefixes = [...USUAL_PREFIXES, ...this.namespaces].filter(([prefix]) => prefix !== "");
    this.xslt = new EmbeddedXslt(options, declarationsOf(outline), outline.xsltVersion, prefixes);
    this.program = this.xslt.module.program;
    this.isXPath1 = outline.xsltVersion === 1;
  }

  /** The first with a name is the one that XSLT's declarations, and levels that have none, see. */
  addGlobal(name: QName, global: GlobalVariable): void {
    const { globals } = this.xslt.module;
    this.program.globals.push(global);
    if (!globals.has(expandedName(name))) globals.set(expandedName(name), global);
  }

  declaredName(element: SourceElement): QName {
    return this.namespacesAt(element).resolve(parseFragment(required(element, "name"), (parser) => parser.name()));
  }

  declaredType(element: SourceElement): SequenceType | undefined {
    const type = attribute(element, "as");
    return type && resolveSequenceType(parseFragment(type, parseSequenceType), this.namespacesAt(element));
  }

  scopeAt(element: SourceElement, place: Place): Scope {
    return this.xslt.scopeAt({ ...place, element: this.withPrefixes(element) });
  }

  query(text: SourceFile, element: SourceElement, place: Place): Expression {
    const { body } = parse(this.inVersion(text), "xpath", this.program.options.limits?.nesting);
    return body === undefined ? emptySequence(element.span) : bind(body, this.scopeAt(element, place));
  }

  pattern(text: SourceFile, element: SourceElement, place: Place): Pattern {
    return readPattern(this.inVersion(text), this.scopeAt(element, place));
  }

  /** A query's value as one string, as `xsl:value-of` makes it. */
  text(text: SourceFile, element: SourceElement, place: Place): Expression {
    const value = this.query(text, element, place);
    return simpleContent(this.isXPath1 ? call("head", [value], value.span) : value, literal(" ", value.span));
  }

  /** That of a `let`, or of an `xsl:variable` in its place. */
  value(element: SourceElement, place: Place): Expression {
    const type = this.declaredType(element);
    const value = this.writtenValue(element, place, type !== undefined);
    return convertedTo(value, type, `the value of $${token(element, "name")}`, "XTTE0570");
  }

  /** A document node that holds what the instructions make. */
  document(instructions: readonly SourceNode[], element: SourceElement, place: Place): Expression {
    const site = this.scopeAt(element, place).settings.constructorSite;
    return build(
      { kind: "DocumentConstructor", content: this.content(instructions, element, place), site },
      element.span,
    );
  }

  /** Binds XSLT's declarations, which may refer to any variable. */
  finish(): void {
    this.xslt.finish();
  }

  private writtenValue(element: SourceElement, place: Place, isTyped: boolean): Expression {
    const { children, span } = element;
    const query = attribute(element, isXslt(element) ? "select" : "value");
    if (query !== undefined) return this.query(query, element, place);
    if (isTyped) return this.content(children, element, place);
    const isEmpty = children.every((child) => child.kind === "text" && textContent(child).trim() === "");
    return isEmpty ? literal("", span) : this.document(children, element, place);
  }

  private content(instructions: readonly SourceNode[], element: SourceElement, place: Place): Expression {
    return this.xslt.bindContent(instructions.map(asInstruction), { ...place, element: this.withPrefixes(element) });
  }

  private inVersion(text: SourceFile): SourceFile {
    return this.isXPath1
      ? { ...text, xpath1Compatible: true, xpath1Numbers: this.program.options.xpath1Numbers }
      : text;
  }

  /** `ns` counts before what the XML itself declares. */
  private withPrefixes(element: SourceElement): SourceElement {
    let namespaces = this.inScope.get(element.namespaces);
    if (namespaces === undefined) {
      namespaces = [...new Map([...USUAL_PREFIXES, ...element.namespaces, ...this.namespaces])];
      this.inScope.set(element.namespaces, namespaces);
    }
    return { ...element, namespaces };
  }

  private namespacesAt(element: SourceElement): Namespaces {
    return new Namespaces(new Map(this.withPrefixes(element).namespaces.filter(([prefix]) => prefix !== "")));
  }
}
