import { QName } from "../atomic/qname.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../namespaces.js";
import type { XmlName } from "./names.js";
import type { Scanner } from "./scanner.js";
import { detach } from "./text-buffer.js";

/** A prefix and what it stands for at present; "" if nothing. */
export interface Binding {
  readonly prefix: string;
  uri: string;
}

interface HiddenBinding {
  readonly binding: Binding;
  readonly uri: string;
  readonly depth: number;
}

/** The namespaces in scope at the parser's position. */
export class NamespaceScope {
  /** The depth of the innermost open element that declares a namespace; -1 if none does. */
  depth = -1;
  readonly #bindings = new Map<string, Binding>([["xml", { prefix: "xml", uri: XML_NAMESPACE }]]);
  /** What each declaration in scope replaced, and the `depth` before it. */
  readonly #hidden: HiddenBinding[] = [];
  readonly #scanner: Scanner;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  binding(prefix: string): Binding {
    let binding = this.#bindings.get(prefix);
    if (binding === undefined) {
      binding = { prefix: detach(prefix), uri: "" };
      this.#bindings.set(binding.prefix, binding);
    }
    return binding;
  }

  /** Gives the new binding, or `undefined` if the declaration changes nothing. */
  declare(prefix: string, uri: string, depth: number): Binding | undefined {
    if ((prefix === "xml") !== (uri === XML_NAMESPACE) || prefix === "xmlns" || uri === XMLNS_NAMESPACE) {
      this.#scanner.fail("the prefixes xml and xmlns and their namespaces are reserved");
    }
    if (uri === "" && prefix !== "") this.#scanner.fail(`xmlns:${prefix} cannot be empty`);
    const binding = this.binding(prefix);
    if (binding.uri === uri) return undefined;
    this.#hidden.push({ binding, uri: binding.uri, depth: this.depth });
    this.depth = depth;
    binding.uri = detach(uri);
    return binding;
  }

  /** Ends the declarations of the element at this depth. */
  leave(depth: number): void {
    while (this.depth === depth) {
      const hidden = this.#hidden[this.#hidden.length - 1];
      this.#hidden.pop();
      hidden.binding.uri = hidden.uri;
      this.depth = hidden.depth;
    }
  }

  /** Brings a name's `qname` up to date. `position` is its tag's. */
  resolve(name: XmlName, position: number): void {
    const { prefix, uri } = name.binding;
    if (uri === "" && prefix !== "") {
      this.#scanner.fail(`the prefix "${prefix}" of ${name.written} is not bound: add xmlns:${prefix}="…"`, position);
    }
    if (name.qname.namespace === uri) return;
    name.qname = new QName(uri, name.qname.local, prefix);
    name.treeId = 0;
  }
}
