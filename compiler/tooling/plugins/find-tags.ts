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
  /** Whether a tag is passed on or exported, so that its queries cannot be seen. */
  readonly hasOtherUses: boolean;
}

/** The other identifiers that mean the same binding. */
export function referencesTo(binding: Identifier): Node[] {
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

/** A use of something that is imported from "xqc", with the name that is exported. */
interface Reference {
  readonly node: Node | undefined;
  readonly name: string | undefined;
}

function referencesOf(declaration: ImportDeclaration): Reference[] {
  const { SyntaxKind } = loadTsMorph();
  const specifiers = declaration.getNamedImports().filter((specifier) => !specifier.isTypeOnly());
  const named = specifiers.flatMap((specifier) => {
    const binding = specifier.getAliasNode() ?? specifier.getNameNode().asKindOrThrow(SyntaxKind.Identifier);
    return referencesTo(binding).map((node) => ({ node, name: specifier.getName() }));
  });
  const namespace = declaration.getNamespaceImport();
  const qualified = (namespace === undefined ? [] : referencesTo(namespace)).map((reference) => {
    const node = reference.getParentIfKind(SyntaxKind.PropertyAccessExpression);
    return { node, name: node?.getName() };
  });
  return [...named, ...qualified];
}

/** Finds the tags of "xqc" in JavaScript, TypeScript or JSX, under whatever names they were imported. */
export function findTags(file: SourceFile): FoundTags {
  const uses: TagUse[] = [];
  const spentImports: ImportDeclaration[] = [];
  let hasOtherUses = false;
  for (const declaration of file.getImportDeclarations()) {
    if (declaration.getModuleSpecifierValue() !== "xqc" || declaration.isTypeOnly()) continue;
    let isSpent = !declaration.getNamedImports().some((specifier) => specifier.isTypeOnly());
    for (const { node: tag, name } of referencesOf(declaration)) {
      const language = name === "xpath" || name === "xquery" ? name : undefined;
      const node = tag?.getParentIfKind(loadTsMorph().SyntaxKind.TaggedTemplateExpression);
      if (node !== undefined && language !== undefined) uses.push({ language, node, members: membersRead(node) });
      else isSpent = false;
      hasOtherUses ||= node === undefined && language !== undefined;
    }
    if (isSpent) spentImports.push(declaration);
  }
  return { uses, spentImports, hasOtherUses };
}
