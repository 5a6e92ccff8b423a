import { expandedName } from "../../../runtime/atomic/qname.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { addTo } from "../core/package.js";
import { declaredName } from "../read/attributes.js";
import type { Declaration } from "../read/modules.js";

/** By `Q{uri}local`, and under "" those without a name. */
export function groupByName(declarations: readonly Declaration[]): Map<string, Declaration[]> {
  const groups = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    const { element } = declaration;
    const key = element.attributes.has("name") ? expandedName(declaredName(element)) : "";
    addTo(groups, key, declaration);
  }
  return groups;
}

/** The value that one declaration gives one property. */
export interface Setting {
  readonly name: string;
  readonly value: string;
  readonly precedence: number;
  readonly span: Span;
}

/** The settings come by ascending precedence. Those that have the highest for a property must agree, or it is `code`. */
export function mergeSettings(settings: readonly Setting[], code: string): Record<string, string> {
  const winners = new Map(settings.map((setting) => [setting.name, setting]));
  for (const { name, value, precedence } of settings) {
    const winner = winners.get(name);
    if (winner?.precedence !== precedence || winner.value === value) continue;
    throw staticError(code, `${name} is set both to "${value}" and to "${winner.value}"`, winner.span);
  }
  return Object.fromEntries(Array.from(winners, ([name, { value }]) => [name, value]));
}
