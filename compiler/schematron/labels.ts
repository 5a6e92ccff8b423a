import { collapseWhitespace } from "../../runtime/atomic/whitespace.js";
import type { Labels, Severity } from "../../runtime/schematron/schema.js";
import { XML_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { SourceElement } from "../xml-source/nodes.js";
import { attribute, childrenNamed, textContent, token } from "./read/vocabulary.js";

/** Those of the attributes that the element has; `undefined` if it has none. */
export function labelsOf(element: SourceElement, names: readonly string[]): Labels | undefined {
  const present = names.map((name) => [name, token(element, name)]).filter(([, value]) => value !== undefined);
  return present.length === 0 ? undefined : Object.fromEntries(present);
}

export function titleOf(element: SourceElement): string | undefined {
  const title = childrenNamed(element, "title").at(0);
  return title && collapseWhitespace(textContent(title));
}

export function languageOf(element: SourceElement): string | undefined {
  return attribute(element, "lang", XML_NAMESPACE)?.text ?? (element.parent && languageOf(element.parent));
}

const SPELLINGS: readonly (readonly [Severity, RegExp])[] = [
  ["error", /^(err(or)?|fatal)$/i],
  ["warning", /^(warn(ing)?|caution)$/i],
  ["info", /^(info(rmation(al)?)?|hint|note|notice)$/i],
];

/** By the first attribute that says, on the check or else on its rule. */
export function severityOf(check: SourceElement, rule: SourceElement): Severity {
  for (const element of [check, rule]) {
    for (const name of ["severity", "flag", "role"]) {
      const written = token(element, name);
      const known = written === undefined ? undefined : SPELLINGS.find(([, spelling]) => spelling.test(written));
      if (known !== undefined) return known[0];
    }
  }
  return "error";
}
