import { collapseWhitespace } from "../atomic/whitespace.js";
import { pathToNode } from "../functions/path.js";
import type { ArrayItem } from "../items/item.js";
import type { DynamicContext } from "../run/context.js";
import { NodeItem } from "../tree/node-item.js";
import type { Violation } from "./outcomes.js";
import { placeOf } from "./place.js";
import type { RichText, Severity } from "./schema.js";

/** A failed `assert` or a successful `report`. */
export interface Finding<Id extends string | undefined = string | undefined, Node = object> {
  readonly kind: "assert" | "report";
  readonly severity: Severity;
  readonly id: Id;
  readonly flag: string | undefined;
  readonly role: string | undefined;
  /** Plain text, with its white space normalized. */
  readonly message: string;
  readonly test: string;
  /** An XPath to `node` that needs no prefixes. */
  readonly path: string;
  /** Where the document was parsed with `locations`. */
  readonly line?: number;
  readonly column?: number;
  readonly node: Node;
  readonly diagnostics: { readonly id: string; readonly message: string }[];
}

export interface Validation<Id extends string | undefined = string | undefined, Node = object> {
  /** Whether no finding is an error. */
  readonly valid: boolean;
  /** By pattern, and then in document order. */
  readonly findings: Finding<Id, Node>[];
}

export function findingOf(context: DynamicContext, { check, node, values }: Violation): Finding {
  const messageOf = (text: RichText): string => collapseWhitespace(plainText(text, values));
  return {
    kind: check.isReport ? "report" : "assert",
    severity: check.severity ?? "error",
    id: check.id,
    flag: check.flag,
    role: check.role,
    message: messageOf(check.text),
    test: check.test,
    path: pathToNode(context, node) ?? "",
    ...placeOf(node),
    node: node.tree.toHost(node.handle),
    diagnostics: (check.diagnostics ?? []).map(({ id, text }) => ({ id, message: messageOf(text) })),
  };
}

function plainText(text: RichText, values: ArrayItem | undefined): string {
  const pieces = text.map((part) => {
    if (typeof part === "object") return "";
    const value = contentOf(part, values);
    return typeof value === "string" ? value : value.tree.stringValue(value.handle);
  });
  return pieces.join("");
}

/** A computed part is a string, or a document node that holds what XSLT instructions made. */
export function contentOf(part: string | number, values: ArrayItem | undefined): string | NodeItem {
  const value = typeof part === "number" ? values?.lookup(part) : part;
  return typeof value === "string" || value instanceof NodeItem ? value : "";
}
