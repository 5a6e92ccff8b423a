import { didYouMean } from "../../resolve/suggestions.js";
import { wholeSpan } from "../../source/origins.js";
import { staticError } from "../../source/static-error.js";
import { attributeSpan, BOOLEAN_WORDS, choiceOf, requiredAttribute } from "./attributes.js";
import { isForwardsCompatible, XSLT_NAMESPACE, type XslElement, type XslNode } from "./element.js";
import {
  type ElementSyntax,
  isInstruction,
  LITERAL_ELEMENT,
  STANDARD_ATTRIBUTES,
  syntaxOf,
  xslElementNames,
} from "./grammar.js";

const BOOLEAN_ATTRIBUTES = `cache composite copy-accumulators copy-namespaces declared-modes disable-output-escaping
  inherit-namespaces override override-extension-function required rollback-output sort-before-merge static streamable
  tunnel warning-on-multiple-match warning-on-no-match`.split(/\s+/);

/** The attributes that take the same few words wherever they stand, and are never value templates. */
const ALLOWED_WORDS: ReadonlyMap<string, readonly string[]> = new Map([
  ...BOOLEAN_ATTRIBUTES.map((name): [string, readonly string[]] => [name, BOOLEAN_WORDS]),
  ["new-each-time", [...BOOLEAN_WORDS, "maybe"]],
  ["typed", [...BOOLEAN_WORDS, "strict", "lax", "unspecified"]],
  ["input-type-annotations", ["preserve", "strip", "unspecified"]],
  ["validation", ["strict", "lax", "preserve", "strip"]],
  ["default-validation", ["preserve", "strip", "strict", "lax"]],
  ["on-no-match", ["deep-copy", "shallow-copy", "deep-skip", "shallow-skip", "text-only-copy", "fail"]],
  ["on-multiple-match", ["use-last", "fail"]],
  ["phase", ["start", "end"]],
]);

const TOP_LEVEL_ONLY: ReadonlyMap<string | undefined, string> = new Map([
  ["include", "XTSE0170"],
  ["import", "XTSE0190"],
]);

/** Holds an element to the grammar. Its children have been read. */
export function validateElement(element: XslElement): void {
  const { xslName } = element;
  const syntax = xslName === undefined ? LITERAL_ELEMENT : syntaxOf(xslName);
  if (syntax === undefined) return;
  validateAttributes(element, syntax);
  const isExtension = xslName === undefined && element.inherited.extensionNamespaces.has(element.name.namespace);
  if (syntax.role !== "root" && !isExtension) validateChildren(element, syntax);
}

function validateAttributes(element: XslElement, syntax: ElementSyntax): void {
  const isLiteral = element.xslName === undefined;
  for (const [local, { name, span }] of element.attributes) {
    if (syntax.attributes.has(local) || STANDARD_ATTRIBUTES.has(local)) {
      validateValue(element, local);
    } else if (!isForwardsCompatible(element)) {
      const hint = didYouMean(local, syntax.attributes);
      throw staticError(isLiteral ? "XTSE0805" : "XTSE0090", `${element.name} has no attribute ${name}`, span, hint);
    }
  }
  for (const name of syntax.requiredAttributes) requiredAttribute(element, name);
  if (isLiteral || isForwardsCompatible(element)) return;
  const prefixed = element.source.attributes.find(({ name }) => name.namespace === XSLT_NAMESPACE);
  if (prefixed === undefined) return;
  throw staticError("XTSE0090", `${element.name} has no attribute ${prefixed.name}`, prefixed.span, "drop its prefix");
}

function validateValue(element: XslElement, name: string): void {
  const words = ALLOWED_WORDS.get(name);
  const word = words && choiceOf(element, name, words);
  if (name === "type" || (word === "strict" && name !== "typed")) {
    throw staticError("XTSE1660", "validation needs a schema, which is not supported", attributeSpan(element, name));
  }
}

/** The word that stands for a child in its parent's content model. */
function wordFor(child: XslNode, { childNames }: ElementSyntax): string {
  if (child.kind === "text") return childNames.has("characters") ? "characters" : "body";
  const { xslName } = child;
  if (xslName === undefined) return "body";
  if (childNames.has(xslName)) return xslName;
  return isInstruction(xslName) || isForwardsCompatible(child) ? "body" : xslName;
}

function validateChildren(element: XslElement, syntax: ElementSyntax): void {
  const { children } = element;
  const words = children.map((child) => wordFor(child, syntax));
  // A run of instructions is one word, which keeps a long template within the regular expression engine's means.
  const runs = words.filter((word, index) => word !== "body" || words[index - 1] !== "body");
  if (syntax.model.test(runs.map((word) => `${word},`).join(""))) return;
  const stray = children.find((_, index) => !syntax.childNames.has(words[index]));
  if (stray !== undefined) throw misplaced(stray, element, syntax.content === "" ? "XTSE0260" : "XTSE0010");
  const hint = `it holds: ${syntax.content.replaceAll("body", "instruction")}`;
  throw staticError("XTSE0010", `${element.name} lacks a child, or has one out of order`, element.span, hint);
}

export function misplaced(child: XslNode, parent: XslElement, code: string): Error {
  if (child.kind === "text") return staticError(code, `${parent.name} cannot hold text`, wholeSpan(child.value));
  const { xslName, name, span } = child;
  if (xslName === undefined || syntaxOf(xslName) !== undefined) {
    return staticError(TOP_LEVEL_ONLY.get(xslName) ?? code, `${name} is not allowed in ${parent.name}`, span);
  }
  return staticError("XTSE0010", `XSLT has no element ${name}`, span, didYouMean(xslName, xslElementNames()));
}
