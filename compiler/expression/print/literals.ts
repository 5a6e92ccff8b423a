import { type Atomic, atomicToString, typeOfAtomic } from "../../../runtime/atomic/atomic.js";
import type { QName } from "../../../runtime/atomic/qname.js";
import { LOCAL_NAMESPACE } from "../../../runtime/text/namespaces.js";

/** Escapes the line ends too, which a parser would normalize. */
export function printString(text: string): string {
  return `"${text.replace(/["&\r\n\u0085\u2028]/g, characterReference)}"`;
}

function characterReference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

export function printAtomic(value: Atomic): string {
  if (typeof value === "string") return printString(value);
  if (typeof value === "boolean") return `${value}()`;
  if (typeof value !== "object") return value < 0 ? `(${value})` : `${value}`;
  if (value.kind === "qname") return `QName(${printString(value.namespace)}, ${printString(value.toString())})`;
  const text = atomicToString(value);
  if (value.kind === "decimal" && /^\d+\.\d+$/.test(text)) return text;
  if (value.kind === "double" && /^[\d.]+$/.test(text)) return `${text}e0`;
  return `xs:${typeOfAtomic(value)}(${printString(text)})`;
}

export function printUri(namespace: string): string {
  return `Q{${namespace.replace(/[&{}]/g, characterReference)}}`;
}

/** A name that needs no namespace declaration. */
export function printName({ namespace, local }: Pick<QName, "namespace" | "local">): string {
  if (namespace === LOCAL_NAMESPACE) return `local:${local}`;
  return namespace === "" ? local : `${printUri(namespace)}${local}`;
}
