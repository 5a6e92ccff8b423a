import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import { staticError } from "../../source/static-error.js";
import { perPackage, prevailing } from "../core/package.js";
import { attributeSpan, declaredName, namesIn, requiredAttribute } from "../read/attributes.js";
import { childrenNamed, type XslElement } from "../read/element.js";
import type { Declaration } from "../read/modules.js";

export type CharacterMap = Readonly<Record<string, string>>;

/** The `xsl:character-map` declarations of a package. */
class CharacterMaps {
  private readonly winners: ReadonlyMap<string, Declaration>;
  /** `undefined` while it is being expanded. */
  private readonly expanded = new Map<XslElement, CharacterMap | undefined>();

  constructor(declarations: readonly Declaration[]) {
    this.winners = prevailing(declarations, (element) => expandedName(declaredName(element)), "XTSE1580");
    for (const { element } of declarations) this.expand(element);
  }

  /** The mappings of the maps that an element's `use-character-maps` names. A later one wins. */
  usedBy(element: XslElement): CharacterMap {
    const maps = namesIn(element, "use-character-maps").map((name) => this.expand(this.find(name, element)));
    return Object.fromEntries(maps.flatMap(Object.entries));
  }

  private find(name: QName, user: XslElement): XslElement {
    const found = this.winners.get(expandedName(name))?.element;
    if (found !== undefined) return found;
    throw staticError("XTSE1590", `there is no character map ${name}`, attributeSpan(user, "use-character-maps"));
  }

  private expand(element: XslElement): CharacterMap {
    const known = this.expanded.get(element);
    if (known !== undefined) return known;
    if (this.expanded.has(element)) throw staticError("XTSE1600", "this character map uses itself", element.span);
    this.expanded.set(element, undefined);
    const map = {
      ...this.usedBy(element),
      ...Object.fromEntries(childrenNamed(element, "output-character").map(readMapping)),
    };
    this.expanded.set(element, map);
    return map;
  }
}

export const characterMapsOf = perPackage((owner) => new CharacterMaps(owner.declarationsOf("character-map")));

function readMapping(element: XslElement): [string, string] {
  const { text } = requiredAttribute(element, "character");
  if ([...text].length !== 1)
    throw staticError("XTSE0020", `"${text}" is not one character`, attributeSpan(element, "character"));
  return [text, requiredAttribute(element, "string").text];
}
