import { staticError } from "../../source/static-error.js";
import { perPackage } from "../core/package.js";
import { attributeSpan, attributeText, namespaceOfPrefix } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";
import type { Level } from "../read/modules.js";

export interface Alias {
  readonly prefix: string;
  readonly uri: string;
}

/** What each namespace of the stylesheet stands for in the result. */
export const namespaceAliases = perPackage((owner): ReadonlyMap<string, Alias> => {
  const aliases = new Map<string, Alias & { readonly level: Level }>();
  for (const { element, level } of owner.declarationsOf("namespace-alias").toReversed()) {
    const literal = bindingIn(element, "stylesheet-prefix").uri;
    const target = bindingIn(element, "result-prefix");
    const winner = aliases.get(literal);
    if (winner === undefined) aliases.set(literal, { ...target, level });
    else if (winner.level === level && winner.uri !== target.uri) {
      throw staticError("XTSE0810", `the namespace ${literal} has two aliases`, element.span);
    }
  }
  return aliases;
});

function bindingIn(element: XslElement, attribute: string): Alias {
  const { namespaces } = element.inherited;
  const prefix = attributeText(element, attribute) ?? "";
  if (prefix === "#default") return { prefix: "", uri: namespaceOfPrefix(namespaces, "") ?? "" };
  const uri = prefix === "" ? undefined : namespaceOfPrefix(namespaces, prefix);
  if (uri !== undefined) return { prefix, uri };
  throw staticError("XTSE0812", `the prefix "${prefix}" is not declared`, attributeSpan(element, attribute));
}
