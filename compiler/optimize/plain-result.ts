import { QName } from "../../runtime/atomic/qname.js";
import { isPlainSite } from "../../runtime/output/namespace-fix-up.js";
import { XML_NAMESPACE } from "../../runtime/text/namespaces.js";
import { constantOf } from "../expression/constants.js";
import type { Expression } from "../expression/expression.js";
import { isAtomized } from "../expression/lattice/index.js";
import type { Module, UserFunction } from "../expression/module.js";
import { partsOf } from "../expression/tails.js";

/** A stylesheet that copies no node and makes no namespace → a serializer that can do neither. */
export function usePlainSerializer(module: Module): void {
  const { body, serializer, output } = module;
  if (serializer !== "stylesheetSerializer" && serializer !== "detectingSerializer") return;
  if (body?.kind !== "DocumentConstructor" || !isPlainContent(body.content)) return;
  if (serializer === "detectingSerializer") module.serializer = "plainDetectingSerializer";
  else module.serializer = output.method === "xml" ? "plainSerializer" : "plainPageSerializer";
}

function isPlainContent(content: Expression): boolean {
  const called = new Set<UserFunction>();
  const pending = [content];
  for (const expression of pending) {
    for (const part of partsOf(expression)) {
      if (part.kind === "ElementConstructor") {
        if (nameOf(part.name)?.namespace !== "" || !isPlainSite(part.site)) return false;
        pending.push(...part.content);
      } else if (part.kind === "UserCall" && part.callee.body !== undefined && !isAtomized(part.type)) {
        if (!called.has(part.callee)) pending.push(part.callee.body);
        called.add(part.callee);
      } else if (part.kind === "Walk" && part.site === undefined) {
        pending.push(part.entry, part.step);
      } else if (!isPlainLeaf(part)) {
        return false;
      }
    }
  }
  return true;
}

function nameOf(name: Expression): QName | undefined {
  const constant = constantOf(name);
  return constant instanceof QName ? constant : undefined;
}

function isPlainLeaf(part: Expression): boolean {
  if (part.kind === "LeafConstructor") return part.nodeKind !== "namespace";
  if (part.kind !== "AttributeConstructor") return isAtomized(part.type);
  const name = nameOf(part.name);
  // The value of xml:id is normalized.
  return name?.namespace === "" || (name?.namespace === XML_NAMESPACE && name.local !== "id");
}
