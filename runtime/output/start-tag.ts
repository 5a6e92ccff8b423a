import { expandedName, type QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import type { NodeItem } from "../tree/node-item.js";
import type { ConstructorSite } from "./output.js";

/** Up to this many attributes, comparing each name with the others is quicker than hashing. */
const FEW_ATTRIBUTES = 16;

/** What an element under construction has been given before its first child. One object serves every element. */
export class StartTag {
  /** `undefined` once the tag is written. */
  name: QName | undefined = undefined;
  site: ConstructorSite | undefined = undefined;
  attributeCount = 0;
  readonly attributeNames: QName[] = [];
  /** Each is a string, or the attribute that is being copied. */
  readonly attributeValues: (string | NodeItem)[] = [];
  /** `xml` is always bound, and does not count. */
  hasNamespacedAttribute = false;
  /** The namespace nodes in the content, by prefix. */
  namespaceNodes: Map<string, string> | undefined = undefined;
  #manyNames: Set<string> | undefined = undefined;

  open(name: QName, site: ConstructorSite | undefined): void {
    this.name = name;
    this.site = site;
    this.attributeCount = 0;
    this.hasNamespacedAttribute = false;
    this.namespaceNodes = undefined;
  }

  addAttribute(name: QName, value: string | NodeItem): void {
    const count = this.attributeCount;
    if (count > 0 && this.#isRepeated(name)) {
      if (!this.site?.isXslt) fail("XQDY0025", `element ${this.name} has two attributes named ${name}`);
      this.attributeValues[this.attributeNames.findIndex((other) => other.equals(name))] = value;
      return;
    }
    if (name.namespace !== "" && name.prefix !== "xml") this.hasNamespacedAttribute = true;
    this.attributeNames[count] = name;
    this.attributeValues[count] = value;
    this.attributeCount = count + 1;
  }

  addNamespace(prefix: string, uri: string): void {
    this.namespaceNodes ??= new Map();
    if ((this.namespaceNodes.get(prefix) ?? uri) !== uri) this.failTwoBindings(prefix);
    this.namespaceNodes.set(prefix, uri);
  }

  #isRepeated(name: QName): boolean {
    const { attributeCount, attributeNames } = this;
    if (attributeCount < FEW_ATTRIBUTES) {
      for (let index = 0; index < attributeCount; index++) {
        if (attributeNames[index].equals(name)) return true;
      }
      return false;
    }
    if (attributeCount === FEW_ATTRIBUTES || this.#manyNames === undefined) {
      this.#manyNames = new Set(attributeNames.slice(0, attributeCount).map(expandedName));
    }
    return this.#manyNames.add(expandedName(name)).size === attributeCount;
  }

  failTwoBindings(prefix: string, xsltCode = "XTDE0430"): never {
    const subject = prefix === "" ? "the default namespace" : `the prefix ${prefix}`;
    return fail(this.site?.isXslt ? xsltCode : "XQDY0102", `one element binds ${subject} to two different URIs`);
  }
}
