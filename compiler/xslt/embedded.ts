import { type NamespaceBindings, QName } from "../../runtime/atomic/qname.js";
import type { Scope } from "../analyze/bind/scope.js";
import type { ModuleContext } from "../analyze/bind/static-context.js";
import type { Expression } from "../expression/expression.js";
import type { CompileOptions } from "../options.js";
import type { SourceElement, SourceNode } from "../xml-source/nodes.js";
import type { Package } from "./core/package.js";
import { detachedScope, type InstructionScope, withNewFocus } from "./core/scope.js";
import { Stylesheet } from "./core/stylesheet.js";
import { xpathScope } from "./core/xpath.js";
import { loadWith } from "./declarations/index.js";
import { rankRules } from "./declarations/rules.js";
import { bindSequence } from "./instructions/sequence-constructor.js";
import type { Inherited, XslElement } from "./read/element.js";
import { initialInherited } from "./read/inherited.js";
import { ElementReader } from "./read/reader.js";

/** The variables and the focus at a place in the host language. The context item there is also the current item. */
export interface HostPlace extends Pick<InstructionScope, "locals" | "focus" | "initializing" | "findVariable"> {
  readonly element: SourceElement;
}

/** XSLT's declarations, functions and instructions, for a language such as Schematron that borrows them. */
export class EmbeddedXslt {
  /** The host adds its own global variables here, at any time before `finish`. */
  readonly module: ModuleContext;
  private readonly owner: Package;
  private readonly outermost: Inherited;
  private readonly withPrefixes = new WeakMap<NamespaceBindings, NamespaceBindings>();
  private readonly inheritedAt = new Map<NamespaceBindings, Inherited>();

  /** `prefixes` are in scope everywhere, unless the XML binds them itself. */
  constructor(
    options: CompileOptions,
    declarations: readonly SourceElement[],
    version: number,
    private readonly prefixes: NamespaceBindings,
  ) {
    const stylesheet = new Stylesheet(options);
    this.outermost = initialInherited(options.defaultCollation, version);
    const sources = declarations.map((declaration) => this.extended(declaration));
    this.owner = loadWith(stylesheet, this.outermost, (reader) => reader.readEmbedded(sources));
    this.module = this.owner.module;
    rankRules(stylesheet);
  }

  /** For binding an expression or a pattern of the host. */
  scopeAt(place: HostPlace): Scope {
    return xpathScope(this.elementAt(place.element), this.instructionScope(place));
  }

  /** Binds some children of the host's element as a sequence constructor. */
  bindContent(nodes: readonly SourceNode[], place: HostPlace): Expression {
    const holder = this.extended({ ...place.element, name: new QName("", "content"), attributes: [], children: nodes });
    const element = new ElementReader(this.owner.source.staticVariables).read(holder, undefined, this.outermost);
    const parent = element ?? this.elementAt(place.element);
    return bindSequence(parent.children, parent, this.instructionScope(place));
  }

  /** Binds the bodies of the declarations. Call it once the host has bound all of its own. */
  finish(): void {
    this.owner.stylesheet.finish();
  }

  private instructionScope({ locals, focus, initializing, findVariable }: HostPlace): InstructionScope {
    return withNewFocus({ ...detachedScope(this.owner), locals, initializing, findVariable }, focus);
  }

  private elementAt(source: SourceElement): XslElement {
    const { name, span, baseUri } = source;
    const namespaces = this.namespacesOf(source);
    const known = this.inheritedAt.get(namespaces);
    const inherited =
      known !== undefined && known.baseUri === baseUri ? known : { ...this.outermost, namespaces, baseUri };
    this.inheritedAt.set(namespaces, inherited);
    const attributes = new Map();
    return {
      kind: "element",
      name,
      xslName: undefined,
      attributes,
      children: [],
      parent: undefined,
      inherited,
      source,
      span,
    };
  }

  private namespacesOf({ namespaces }: SourceElement): NamespaceBindings {
    const all = this.withPrefixes.get(namespaces) ?? [...new Map([...this.prefixes, ...namespaces])];
    this.withPrefixes.set(namespaces, all);
    return all;
  }

  private extended(source: SourceElement): SourceElement {
    const children = source.children.map((child) => (child.kind === "element" ? this.extended(child) : child));
    return { ...source, namespaces: this.namespacesOf(source), children };
  }
}
