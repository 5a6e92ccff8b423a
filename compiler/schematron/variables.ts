import { expandedName, type QName } from "../../runtime/atomic/qname.js";
import { ANY_SEQUENCE } from "../../runtime/types/sequence-type.js";
import type { GlobalVariable } from "../expression/module.js";
import { wholeSpan } from "../source/origins.js";
import { staticError } from "../source/static-error.js";
import type { SourceElement } from "../xml-source/nodes.js";
import { onRoot } from "./places.js";
import type { QueryLanguage } from "./query-language.js";
import { childElements, isXslt, required, schematronName } from "./read/vocabulary.js";

export function isLet(element: SourceElement): boolean {
  return schematronName(element) === "let" || (isXslt(element) && element.name.local === "variable");
}

export function declaredTwice(name: QName, element: SourceElement, hint?: string): Error {
  const span = wholeSpan(required(element, "name"));
  return staticError("SCHS0003", `the variable $${name} is declared twice`, span, hint);
}

interface Declared {
  readonly name: QName;
  readonly element: SourceElement;
  readonly global: GlobalVariable;
  isUsed: boolean;
}

/**
 * The `let`s of the schema, of its phase or of a pattern. Each is evaluated on the root, once a run, and hides those of
 * the levels around it. Where no other has its name, it is visible throughout the schema.
 */
export class LetLevel {
  private readonly declared = new Map<string, Declared>();

  constructor(
    owner: SourceElement,
    private readonly outer: LetLevel | undefined,
    private readonly language: QueryLanguage,
  ) {
    const isTop = outer === undefined;
    // A top-level xsl:variable is XSLT's own business.
    const declares = isTop ? (child: SourceElement) => ["let", "param"].includes(schematronName(child) ?? "") : isLet;
    for (const element of childElements(owner).filter(declares)) {
      const name = language.declaredName(element);
      if (this.declared.has(expandedName(name))) throw declaredTwice(name, element);
      const declaredType = language.declaredType(element);
      const type = declaredType ?? ANY_SEQUENCE;
      const global = { name, declaredType, isExternal: isTop, value: undefined, type, span: element.span };
      this.declared.set(expandedName(name), { name, element, global, isUsed: false });
      language.addGlobal(name, global);
    }
  }

  /** A variable's own value sees the one that it hides. */
  find(name: QName, initializing: GlobalVariable | undefined): GlobalVariable | undefined {
    const declared = this.declared.get(expandedName(name));
    if (declared === undefined || declared.global === initializing) return this.outer?.find(name, initializing);
    declared.isUsed = true;
    return declared.global;
  }

  bindValues(): void {
    for (const { element, global } of this.declared.values()) {
      global.value = this.language.value(element, onRoot(this, global));
    }
  }

  /** A pattern's variable that its own pattern never reads can only be meant for the whole schema. */
  checkUnused(): void {
    for (const { name, element, isUsed } of this.declared.values()) {
      if (isUsed || this.outer?.find(name, undefined) === undefined) continue;
      throw declaredTwice(name, element, "its pattern does not use it, and other patterns see the outer one");
    }
  }
}
