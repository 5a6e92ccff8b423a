import type { QName } from "../../runtime/atomic/qname.js";
import { ELEMENT, type NameTest, nameTest } from "../../runtime/tree/tree.js";
import type { ItemType } from "../../runtime/types/sequence-type.js";
import { evidentEncoding } from "../../runtime/xml/decode.js";
import { elementNamesIn } from "../../runtime/xml/element-names.js";
import type { Expression } from "../expression/expression.js";
import type { Module } from "../expression/module.js";
import { forEachExpression } from "../host-types/sources.js";
import type { Language } from "../options.js";

/** How much of a document is judged. Projection builds none of the elements that a query misses, so it is read again. */
export const OPENING_BYTES = 1 << 18;

/** A name that would have matched an element but for its namespace. */
export interface NamespaceMiss {
  readonly local: string;
  readonly sought: string;
  readonly actual: string;
}

function testsOf(expression: Expression): readonly ItemType[] {
  switch (expression.kind) {
    case "AxisStep":
      return [expression.test];
    case "InstanceOf":
      return [expression.required.item];
    case "Dispatch":
      return expression.rules.map(({ test }) => test);
    default:
      return [];
  }
}

/** The element names that a module's steps and patterns look for. */
export function soughtNames(module: Module): NameTest[] {
  const names = new Map<string, NameTest>();
  forEachExpression(module, (expression) => {
    for (const test of testsOf(expression)) {
      if (test.kind !== "node" || test.nodeKind !== ELEMENT) continue;
      const { namespace, local } = test;
      if (namespace !== undefined && local !== undefined)
        names.set(`Q{${namespace}}${local}`, nameTest(namespace, local));
    }
  });
  return [...names.values()];
}

function mayDeclareNamespace(opening: Uint8Array): boolean {
  return evidentEncoding(opening) !== undefined || new TextDecoder().decode(opening).includes("xmlns");
}

/** The first element in a document's opening bytes that a name misses so, if that name matches no other. */
export function findNamespaceMiss(sought: readonly NameTest[], opening: Uint8Array): NamespaceMiss | undefined {
  if (sought.every(({ namespace }) => namespace === "") && !mayDeclareNamespace(opening)) return undefined;
  const present = elementNamesIn(opening);
  const matches = (test: NameTest, name: QName): boolean =>
    test.local === name.local && test.namespace === name.namespace;
  const unmatched = sought.filter((test) => !present.some((name) => matches(test, name)));
  for (const name of present) {
    const missed = unmatched.find(({ local }) => local === name.local);
    // A query that asks for the name in the document's namespace too knows of both.
    if (missed !== undefined && !sought.some((test) => matches(test, name))) {
      return { local: name.local, sought: missed.namespace, actual: name.namespace };
    }
  }
  return undefined;
}

function describeNamespace(uri: string): string {
  return uri === "" ? "no namespace" : `the namespace ${JSON.stringify(uri)}`;
}

export function subjectOf(language: Language | undefined): string {
  if (language === "xslt") return "stylesheet";
  return language === "schematron" ? "schema" : "query";
}

export function describeMiss({ local, sought, actual }: NamespaceMiss, language: Language | undefined): string {
  const found = `the document has it in ${describeNamespace(actual)}`;
  return `the ${subjectOf(language)} looks for <${local}> in ${describeNamespace(sought)}, but ${found}.`;
}

/** What to change in the source; `undefined` for a query's unprefixed name, which an option can mend. */
export function remedyInSource(
  { local, sought, actual }: NamespaceMiss,
  language: Language | undefined,
): string | undefined {
  const uri = JSON.stringify(actual);
  if (sought !== "") return `Correct the ${subjectOf(language)}'s namespace, or write *:${local} to match it in any.`;
  if (language === "schematron") return `Add <ns prefix="p" uri=${uri}/>, and write p:${local}.`;
  if (language !== "xslt") return undefined;
  return `Add xpath-default-namespace=${uri} to its root element, or xmlns:p=${uri} and write p:${local}.`;
}
