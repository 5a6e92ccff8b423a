import { didYouMean } from "../../resolve/suggestions.js";
import { staticError } from "../../source/static-error.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import { childElements, schematronName } from "./vocabulary.js";

const INLINE = ["name", "value-of", "emph", "span", "dir"];
const IN_PATTERN = ["title", "p", "let", "param", "rule"];

/** What may stand in each element, once includes are in place. Order is not checked, as few validators check it. */
const CHILDREN = new Map([
  ["schema", ["title", "p", "ns", "param", "let", "phase", "rules", "pattern", "group", "diagnostics", "properties"]],
  ["phase", ["title", "p", "let", "active"]],
  ["rules", ["title", "p", "rule"]],
  ["pattern", IN_PATTERN],
  ["group", IN_PATTERN],
  ["rule", ["title", "p", "let", "assert", "report", "extends", "key"]],
  ["diagnostics", ["diagnostic"]],
  ["properties", ["property"]],
  ...["assert", "report", "diagnostic", "property", "emph", "span", "dir"].map((name) => [name, INLINE] as const),
]);

/** Attributes of the 2025 edition that change what is validated, so that ignoring them would give wrong answers. */
const UNSUPPORTED = new Map([
  ["rule", ["visit-each"]],
  ["phase", ["when", "from"]],
]);

/** A misspelt or misplaced element would otherwise be a rule that never fails. */
export function checkStructure(element: SourceElement): void {
  const parentName = schematronName(element) ?? "";
  for (const { name, span } of element.attributes) {
    if (name.namespace !== "" || !UNSUPPORTED.get(parentName)?.includes(name.local)) continue;
    throw staticError("SCHS0005", `the attribute ${name} of ${element.name} is not supported`, span);
  }
  const allowed = CHILDREN.get(parentName);
  if (allowed === undefined) return;
  for (const child of childElements(element)) {
    const name = schematronName(child);
    if (name === undefined) continue;
    if (!allowed.includes(name)) {
      const message = `${child.name} is not allowed in ${element.name}`;
      throw staticError("SCHS0001", message, child.span, didYouMean(name, allowed));
    }
    checkStructure(child);
  }
}
