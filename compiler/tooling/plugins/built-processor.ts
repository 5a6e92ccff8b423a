import { basename } from "node:path";
import MagicString from "magic-string";
import type { Identifier, ImportDeclaration, Node, SourceFile } from "ts-morph";
import { createSourceFile, loadTsMorph } from "../ts-morph.js";
import type { Transformed } from "./compile-tags.js";
import { referencesTo } from "./find-tags.js";

const PROCESSOR_ENTRY = "xqc/xslt-processor";
const STYLESHEET_MODULE = /\.xslt?(\.[cm]?js)?$/i;
const SCRIPT = /\.[cm]?[jt]sx?$/;

function bindingsOf(declaration: ImportDeclaration): Identifier[] {
  const { SyntaxKind } = loadTsMorph();
  const specifiers = declaration.getNamedImports().filter((specifier) => !specifier.isTypeOnly());
  const named = specifiers.map((each) => each.getAliasNode() ?? each.getNameNode().asKind(SyntaxKind.Identifier));
  return [declaration.getDefaultImport(), declaration.getNamespaceImport(), ...named].flatMap((name) => name ?? []);
}

function referencesToImports(file: SourceFile, isWanted: (specifier: string) => boolean): Node[] {
  const declarations = file.getImportDeclarations().filter((each) => isWanted(each.getModuleSpecifierValue()));
  return declarations.flatMap(bindingsOf).flatMap(referencesTo);
}

/** Whether `use` makes a processor that stays in a variable of this script, and is given only built stylesheets. */
function needsNoCompiler(use: Node, stylesheets: readonly Node[]): boolean {
  const { SyntaxKind } = loadTsMorph();
  if (use.getParentIfKind(SyntaxKind.TypeReference) !== undefined) return true;
  const variable = use.getParentIfKind(SyntaxKind.NewExpression)?.getParentIfKind(SyntaxKind.VariableDeclaration);
  const name = variable?.getNameNode().asKind(SyntaxKind.Identifier);
  if (name === undefined || variable?.hasExportKeyword()) return false;
  return referencesTo(name).every((reference) => {
    const member = reference.getParentIfKind(SyntaxKind.PropertyAccessExpression);
    if (member?.getName() !== "importStylesheet") return member !== undefined;
    const [argument] = member.getParentIfKind(SyntaxKind.CallExpression)?.getArguments() ?? [];
    return stylesheets.includes(argument);
  });
}

/** The script with the class that holds no compiler, where it is plain that this will do; otherwise `undefined`. */
export function withBuiltProcessor(script: string, path: string): Transformed | undefined {
  if (!script.includes(PROCESSOR_ENTRY) || !SCRIPT.test(path)) return undefined;
  const file = createSourceFile(`script${SCRIPT.exec(path)?.[0]}`, script.replace(/^\uFEFF/, " "));
  const specifier = file.getImportDeclaration(PROCESSOR_ENTRY)?.getModuleSpecifier();
  const stylesheets = referencesToImports(file, (imported) => STYLESHEET_MODULE.test(imported));
  const uses = referencesToImports(file, (imported) => imported === PROCESSOR_ENTRY);
  if (specifier === undefined || !uses.every((use) => needsNoCompiler(use, stylesheets))) return undefined;
  const edited = new MagicString(script).appendLeft(specifier.getEnd() - 1, "/built");
  const { mappings } = edited.generateMap({ hires: "boundary" });
  return {
    code: edited.toString(),
    map: { version: 3, names: [], mappings, sources: [basename(path)], sourcesContent: [script] },
  };
}
