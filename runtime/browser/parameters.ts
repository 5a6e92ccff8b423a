/// <reference lib="dom" />
import { boxUntyped } from "../atomic/typed-string.js";
import { isDomNode } from "../tree/dom/dom-node.js";

/** As in Chromium a parameter is a string, but as in Firefox it may be a node or several. */
export type ParameterValue = string | Node | Node[];

export function parameterKey(namespaceUri: string | null | undefined, localName: string): string {
  return `Q{${namespaceUri ?? ""}}${localName}`;
}

function isNode(value: unknown): value is Node {
  return isDomNode(value);
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

export function parameterValue(value: unknown): ParameterValue {
  if (isNode(value)) return value;
  const members = isIterable(value) ? [...value] : undefined;
  return members?.every(isNode) ? members : String(value);
}

/** Text goes in untyped, so that it converts to whatever type a later version of XSLT declares for it. */
export function variablesOf(parameters: ReadonlyMap<string, ParameterValue>): Record<string, unknown> {
  const entries = [...parameters].map(([key, value]) => [key, typeof value === "string" ? boxUntyped(value) : value]);
  return Object.fromEntries(entries);
}
