import type { Declared } from "../../runtime/run/call-chain.js";
import { locate } from "../source/locate.js";
import type { Stylesheet } from "./core/stylesheet.js";
import { attributeText } from "./read/attributes.js";
import type { XslElement } from "./read/element.js";

function labelOf(element: XslElement): string {
  const shown = ["name", "match", "mode"].flatMap((name) => {
    const text = attributeText(element, name);
    return text === undefined ? [] : [`${name}="${text.replace(/\s+/g, " ")}"`];
  });
  return [element.xslName ?? element.name.toString(), ...shown].join(" ");
}

/** The declarations that hold code, in the order of their places, for the chain of templates in an error. */
export function declarationLabels({ packages }: Stylesheet): Declared[] {
  const elements = packages.flatMap(({ source }) => source.declarations.map(({ element }) => element));
  const labels = elements.filter(holdsCode).map((element): Declared => {
    const { file, line, column } = locate(element.span);
    return [labelOf(element), line, column, file];
  });
  return labels.sort((left, right) => left[1] - right[1] || left[2] - right[2]);
}

function holdsCode({ children, attributes }: XslElement): boolean {
  return children.length > 0 || ["select", "match", "use-attribute-sets"].some((name) => attributes.has(name));
}
