import { staticError } from "../../source/static-error.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import { Package } from "../core/package.js";
import type { Stylesheet } from "../core/stylesheet.js";
import { characterMapsOf } from "../output/character-maps.js";
import { outputDefinitions } from "../output/definitions.js";
import { expose, ownComponents } from "../packages/expose.js";
import { declareOverrides } from "../packages/override.js";
import { accept, checkPackageVersion, usePackages } from "../packages/use-package.js";
import { attributeText } from "../read/attributes.js";
import type { Inherited } from "../read/element.js";
import { initialInherited } from "../read/inherited.js";
import { type Declaration, ModuleReader } from "../read/modules.js";
import { accumulatorsOf, usedAccumulators } from "./accumulators.js";
import { declareAttributeSets } from "./attribute-sets.js";
import { decimalFormatsOf } from "./decimal-formats.js";
import { declareFunctions } from "./functions.js";
import { globalContextUse } from "./global-context.js";
import { declareGlobals } from "./globals.js";
import { keysOf } from "./keys.js";
import { checkDefaultMode, declareModes } from "./mode.js";
import { namespaceAliases } from "./namespace-aliases.js";
import { declareTemplates } from "./rules.js";
import { stripperOf } from "./space.js";
import { StaticVariables } from "./static-variables.js";

/** Reads a package and declares its components. Their bodies are bound when the stylesheet is finished. */
export function loadPackage(stylesheet: Stylesheet, root: SourceElement): Package {
  return loadWith(stylesheet, initialInherited(stylesheet.options.defaultCollation), (reader) =>
    reader.readPackage(root),
  );
}

export function loadWith(
  stylesheet: Stylesheet,
  outermost: Inherited,
  read: (reader: ModuleReader) => readonly Declaration[],
): Package {
  const staticVariables = new StaticVariables(stylesheet.options);
  const reader = new ModuleReader(stylesheet.files, staticVariables, outermost);
  const declarations = read(reader);
  const owner = new Package(stylesheet, { roots: reader.roots, declarations, staticVariables });
  checkTypeAnnotations(owner);
  checkPackageVersion(reader.roots[0]);
  const uses = usePackages(owner, (root) => loadPackage(stylesheet, root));
  stylesheet.packages.push(owner);
  declareModes(owner);
  accept(owner, uses, true);
  declareGlobals(owner);
  declareFunctions(owner);
  declareAttributeSets(owner);
  declareTemplates(owner);
  const own = ownComponents(owner);
  expose(owner, [...own, ...uses.flatMap((use) => declareOverrides(use, owner))]);
  accept(owner, uses, false);
  // These are checked even if nothing uses them.
  namespaceAliases(owner);
  decimalFormatsOf(owner);
  keysOf(owner);
  stripperOf(owner);
  characterMapsOf(owner);
  outputDefinitions(owner);
  globalContextUse(owner);
  checkDefaultMode(owner);
  accumulatorsOf(owner);
  for (const { element } of owner.declarationsOf("mode")) usedAccumulators(element, owner);
  return owner;
}

function checkTypeAnnotations(owner: Package): void {
  const { roots } = owner.source;
  const [strips, preserves] = ["strip", "preserve"].map((word) =>
    roots.find((root) => attributeText(root, "input-type-annotations") === word),
  );
  if (strips === undefined || preserves === undefined) return;
  throw staticError("XTSE0265", "one module strips type annotations and another preserves them", preserves.span);
}
