import type { Span } from "../../source/span.js";
import type { FunctionSyntax, Syntax } from "./expressions.js";
import type { Annotation, ItemTypeSyntax, Name, TypedName, UriLiteral } from "./types.js";

export interface ModuleSyntax {
  /** The module declaration of a library module. */
  readonly target: { readonly prefix: string; readonly namespace: UriLiteral } | undefined;
  readonly declarations: readonly DeclarationSyntax[];
  /** `undefined` for a library module. */
  readonly body: Syntax | undefined;
}

export type DeclarationSyntax = (SetupDeclaration | ContentDeclaration) & { readonly span: Span };

export type DeclarationOf<Kind extends DeclarationSyntax["kind"]> = DeclarationSyntax & { readonly kind: Kind };

/** What a prolog may declare once. `copy-namespaces` sets both "preserve" and "inherit". */
export type Setting =
  | "boundary-space"
  | "default collation"
  | "base-uri"
  | "construction"
  | "ordering"
  | "revalidation"
  | "default order empty"
  | "copy-namespaces"
  | "default element namespace"
  | "default function namespace";

export interface FormatProperty {
  readonly name: string;
  readonly value: string;
  readonly span: Span;
}

export type SetupDeclaration =
  | { readonly kind: "setting"; readonly setting: Setting; readonly values: readonly string[] }
  | { readonly kind: "decimalFormat"; readonly name: Name | undefined; readonly properties: readonly FormatProperty[] }
  | { readonly kind: "namespace"; readonly prefix: string; readonly uri: string }
  | {
      readonly kind: "schemaImport" | "moduleImport";
      readonly prefix: string | undefined;
      readonly uri: string;
      readonly hints: readonly string[];
    };

export interface Initializer {
  readonly isExternal: boolean;
  readonly value: Syntax | undefined;
}

export type ContentDeclaration =
  | ({ readonly kind: "variable"; readonly annotations: readonly Annotation[] } & TypedName & Initializer)
  | ({ readonly kind: "contextItem"; readonly type: ItemTypeSyntax | undefined } & Initializer)
  | ({
      readonly kind: "function";
      readonly name: Name;
      /** `undefined` for an external function. */
      readonly body: Syntax | undefined;
      readonly documentation: string | undefined;
    } & FunctionSyntax)
  | { readonly kind: "option"; readonly name: Name; readonly value: string };
