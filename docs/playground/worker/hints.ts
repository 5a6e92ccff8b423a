import {
  describeMiss,
  findNamespaceMiss,
  type NamespaceMiss,
  OPENING_BYTES,
  remedyInSource,
} from "../../../compiler/present/namespace-miss.js";
import type { NameTest } from "../../../runtime/tree/tree.js";
import { evidentLanguage, ROOT_START } from "../evident-language.js";
import type { Note, Remedy } from "../messages.js";
import type { Workspace } from "../workspace.js";

const USE_NAMESPACE = "Use this namespace";

function escapeAttribute(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}

function remedyOf({ sought, actual }: NamespaceMiss, { language, query, namespace }: Workspace): Remedy | undefined {
  if (language === "xpath" || language === "xquery") {
    return sought === namespace
      ? { label: actual === "" ? "Use no namespace" : USE_NAMESPACE, change: { namespace: actual } }
      : undefined;
  }
  const root = ROOT_START.exec(query);
  if (language !== "xslt" || sought !== "" || root === null || query.includes("xpath-default-namespace"))
    return undefined;
  const prefix = ["stylesheet", "transform", "package"].includes(root[2]) ? "" : "xsl:";
  const attribute = ` ${prefix}xpath-default-namespace="${escapeAttribute(actual)}"`;
  return { label: USE_NAMESPACE, change: { query: root[0] + attribute + query.slice(root[0].length) } };
}

/** The command line's hint, for names that miss the input's elements only by their namespace. */
export function namespaceHint(sought: readonly NameTest[], workspace: Workspace): Note | undefined {
  // The text has been decoded already, whatever its declaration says.
  const opening = workspace.input.slice(0, OPENING_BYTES).replace(/^\s*<\?xml\s.*?\?>/s, "");
  const miss = findNamespaceMiss(sought, new TextEncoder().encode(opening));
  if (miss === undefined) return undefined;
  const remedy = remedyOf(miss, workspace);
  const advice = remedy === undefined ? remedyInSource(miss, workspace.language) : undefined;
  return { kind: "hint", text: [describeMiss(miss, workspace.language), advice ?? []].flat().join(" "), remedy };
}

const TITLES = { xquery: "XQuery", xslt: "XSLT", schematron: "Schematron" } as const;

/** A stylesheet or a schema is a well-formed query too, and would only be copied. */
export function languageHint({ language, query }: Workspace): Note | undefined {
  const likely = evidentLanguage(query);
  if (likely === undefined || likely === language || (likely === "xquery" && language === "xpath")) return undefined;
  const remedy = { label: `Switch to ${TITLES[likely]}`, change: { language: likely } };
  return { kind: "hint", text: `this looks like ${TITLES[likely]}.`, remedy };
}
