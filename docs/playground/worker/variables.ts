import type { GlobalVariable, Module } from "../../../compiler/expression/module.js";
import { isRequired } from "../../../compiler/host-types/options-type.js";
import { forEachExpression } from "../../../compiler/host-types/sources.js";
import { boxUntyped } from "../../../runtime/atomic/typed-string.js";
import { parseXml } from "../../../runtime/index.js";
import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { allowsMany } from "../../../runtime/types/sequence-type.js";
import { typeToString } from "../../../runtime/types/type-text.js";
import type { Field } from "../messages.js";
import type { Workspace } from "../workspace.js";

export interface External extends Field {
  readonly declaredType: SequenceType | undefined;
}

/** An XPath is given a variable for whatever looks like one in its text, and has only those that it reads. */
export function globalsRead(module: Module): GlobalVariable[] {
  const read = new Set<GlobalVariable>();
  forEachExpression(module, (part) => part.kind === "Global" && read.add(part.global));
  return module.globals.filter((global) => read.has(global));
}

export function externalsOf({ globals }: Module): External[] {
  const externals = globals.filter(({ isExternal }) => isExternal);
  const byName = new Map(externals.flatMap((global) => (global.name ? [[global.name.toString(), global]] : [])));
  return [...byName].map(([name, global]) => {
    const declaredType = global.declaredType?.item.kind === "item" ? undefined : global.declaredType;
    return { name, declaredType, type: declaredType && typeToString(declaredType), isRequired: isRequired(global) };
  });
}

function jsonOr(text: string, otherwise: unknown): unknown {
  try {
    const value: unknown = JSON.parse(text);
    // A double would drop some of the digits of a long id.
    return typeof value === "number" && /^\s*-?\d+\s*$/.test(text) ? BigInt(text) : value;
  } catch {
    return otherwise;
  }
}

/** Text for an atomic type, XML for a node, and otherwise JSON, or text if it is not that. */
function fieldValue(text: string, { name, declaredType }: External): unknown {
  const untyped = boxUntyped(text);
  if (declaredType?.item.kind === "node") {
    const document = parseXml(text, { filename: `$${name}` });
    return typeToString(declaredType).startsWith("element") ? document.documentElement : document;
  }
  if (declaredType?.item.kind !== "atomic") return jsonOr(text, untyped);
  if (text === '""') return boxUntyped("");
  const members = allowsMany(declaredType.occurrence) ? jsonOr(text, undefined) : undefined;
  return Array.isArray(members) ? members.map((member) => boxUntyped(String(member))) : untyped;
}

/** An empty field gives no value. */
export function variablesOf({ variables }: Workspace, externals: readonly External[]): Record<string, unknown> {
  const filled = externals.filter(({ name }) => Object.hasOwn(variables, name) && variables[name] !== "");
  return Object.fromEntries(filled.map((external) => [external.name, fieldValue(variables[external.name], external)]));
}
