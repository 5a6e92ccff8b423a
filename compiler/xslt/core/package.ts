import type { ModuleContext } from "../../analyze/bind/static-context.js";
import { staticError } from "../../source/static-error.js";
import type { Mode } from "../declarations/mode.js";
import type { StaticVariables } from "../declarations/static-variables.js";
import type { Template } from "../declarations/template.js";
import type { XslElement } from "../read/element.js";
import type { Declaration } from "../read/modules.js";
import type { Routine } from "./routine.js";
import type { Stylesheet } from "./stylesheet.js";

export interface PackageSource {
  /** The outermost element of each module, the principal one first. None for declarations in another language. */
  readonly roots: readonly XslElement[];
  /** By ascending import precedence, and within it in their order. */
  readonly declarations: readonly Declaration[];
  readonly staticVariables: StaticVariables;
}

/** A package's declarations, and the components that its names refer to. The tables are by `Q{uri}local`. */
export class Package {
  /** Its variables and functions. */
  readonly module: ModuleContext;
  readonly templates = new Map<string, Template>();
  readonly attributeSets = new Map<string, Routine>();
  /** The unnamed mode is under "". */
  readonly modes = new Map<string, Mode>();
  private readonly byName = new Map<string, Declaration[]>();

  constructor(
    readonly stylesheet: Stylesheet,
    readonly source: PackageSource,
  ) {
    this.module = { program: stylesheet.program, globals: new Map(), functions: new Map() };
    for (const declaration of source.declarations) {
      const { xslName, name } = declaration.element;
      addTo(this.byName, xslName ?? `Q{${name.namespace}}${name.local}`, declaration);
    }
  }

  /** By ascending import precedence. The name is local for XSLT's own, and else `Q{uri}local`. */
  declarationsOf(name: string): readonly Declaration[] {
    return this.byName.get(name) ?? [];
  }
}

/** Something that is worked out once for each package, when it is first asked for: its keys, say. */
export function perPackage<T>(create: (owner: Package) => T): (owner: Package) => T {
  const values = new WeakMap<Package, { readonly value: T }>();
  return (owner) => {
    const known = values.get(owner) ?? { value: create(owner) };
    values.set(owner, known);
    return known.value;
  };
}

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group === undefined) groups.set(key, [value]);
  else group.push(value);
}

/** For each key, the declaration of the highest import precedence. Two of that precedence are the error `code`. */
export function prevailing(
  declarations: readonly Declaration[],
  keyOf: (element: XslElement) => string,
  code: string,
): Map<string, Declaration> {
  const groups = new Map<string, Declaration[]>();
  for (const declaration of declarations) addTo(groups, keyOf(declaration.element), declaration);
  const winners = new Map<string, Declaration>();
  for (const [key, group] of groups) {
    const [last, rival] = group.sort((left, right) => left.level.precedence - right.level.precedence).toReversed();
    const { name, attributes, span } = last.element;
    if (rival?.level === last.level) {
      throw staticError(code, `${name} ${attributes.get("name")?.value.text} is declared twice`, span);
    }
    winners.set(key, last);
  }
  return winners;
}
