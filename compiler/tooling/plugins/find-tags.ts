import type { Identifier, ImportDeclaration, Node, SourceFile, TaggedTemplateExpression } from "ts-morph";
import { loadTsMorph } from "../ts-morph.js";

export interface TagUse {
  readonly language: "xpath" | "xquery";
  readonly node: TaggedTemplateExpression;
  /** The members of the query that are read; `undefined` if it goes where that cannot be seen. */
  readonly members: ReadonlySet<string> | undefined;
}

export interface FoundTags {
  readonly uses: TagUse[];
  /** The imports of "xqc" that serve nothing but tags. */
  readonly spentImports: ImportDeclaration[];
}

/** The other identifiers that mean the same binding. */
function referencesTo(binding: Identifier): Node[] {
  const { SyntaxKind } = loadTsMorph();
  const symbol = binding.getSymbol();
  const refers = (node: Identifier): boolean =>
    node.getSymbol() === symbol ||
    node.getParentIfKind(SyntaxKind.ExportSpecifier) !== undefined ||
    node.getParentIfKind(SyntaxKind.ShorthandPropertyAssignment) !== undefined;
  const identifiers = binding.getSourceFile().getDescendantsOfKind(SyntaxKind.Identifier);
  return identifiers.filter((node) => node !== binding && node.getText() === binding.getText() && refers(node));
}

function membersRead(node: TaggedTemplateExpression): Set<string> | undefined {
  const { SyntaxKind } = loadTsMorph();
  const variable = node.getParentIfKind(SyntaxKind.VariableDeclaration);
  const name = variable?.getNameNode().asKind(SyntaxKind.Identifier);
  const holders = name === undefined || variable?.hasExportKeyword() ? [node] : referencesTo(name);
  const members = holders.flatMap((holder) => holder.getParentIfKind(SyntaxKind.PropertyAccessExpression) ?? []);
  return members.length === holders.length ? new Set(members.map((member) => member.getName())) : undefined;
}

function useOf(tag: Node | undefined, language: string | undefined): TagUse | undefined {
  const node = tag?.getParentIfKind(loadTsMorph().SyntaxKind.TaggedTemplateExpression);
  if (node === undefined || (language !== "xpath" && language !== "xquery")) return undefined;
  return { language, node, members: membersRead(node) };
}

/** One entry for each reference to what is imported: `undefined` where it is not a tag. */
function usesOf(declaration: ImportDeclaration): (TagUse | undefined)[] {
  const { SyntaxKind } = loadTsMorph();
  const specifiers = declaration.getNamedImports().filter((specifier) => !specifier.isTypeOnly());
  const named = specifiers.flatMap((specifier) => {
    const binding = specifier.getAliasNode() ?? specifier.getNameNode().asKindOrThrow(SyntaxKind.Identifier);
    return referencesTo(binding).map((reference) => useOf(reference, specifier.getName()));
  });
  const namespace = declaration.getNamespaceImport();
  const qualified = (namespace === undefined ? [] : referencesTo(namespace)).map((reference) => {
    const access = reference.getParentIfKind(SyntaxKind.PropertyAccessExpression);
    return useOf(access, access?.getName());
  });
  return [...named, ...qualified];
}

/** Finds the tags of "xqc" in JavaScript, TypeScript or JSX, under whatever names they were imported. */
export function findTags(file: SourceFile): FoundTags {
  const found: FoundTags = { uses: [], spentImports: [] };
  for (const declaration of file.getImportDeclarations()) {
    if (declaration.getModuleSpecifierValue() !== "xqc" || declaration.isTypeOnly()) continue;
    const uses = usesOf(declaration);
    for (const use of uses) if (use !== undefined) found.uses.push(use);
    const hasTypes = declaration.getNamedImports().some((specifier) => specifier.isTypeOnly());
    if (!uses.includes(undefined) && !hasTypes) found.spentImports.push(declaration);
  }
  return found;
}
