import type { Syntax } from "./expressions.js";
import type { Name, TypedName, UriLiteral } from "./types.js";

export type ClauseSyntax =
  | ForSyntax
  | WindowSyntax
  | { readonly kind: "let"; readonly variable: TypedName; readonly value: Syntax }
  | { readonly kind: "where"; readonly condition: Syntax }
  | { readonly kind: "count"; readonly variable: Name }
  | { readonly kind: "groupBy"; readonly keys: readonly GroupingSyntax[] }
  | { readonly kind: "orderBy"; readonly keys: readonly OrderingSyntax[] };

export interface ForSyntax {
  readonly kind: "for";
  readonly variable: TypedName;
  readonly allowingEmpty: boolean;
  readonly position: Name | undefined;
  readonly source: Syntax;
}

export interface WindowConditionSyntax {
  readonly current: Name | undefined;
  readonly position: Name | undefined;
  readonly previous: Name | undefined;
  readonly next: Name | undefined;
  readonly when: Syntax;
}

export interface WindowSyntax {
  readonly kind: "window";
  readonly isSliding: boolean;
  readonly variable: TypedName;
  readonly source: Syntax;
  readonly start: WindowConditionSyntax;
  readonly end: WindowConditionSyntax | undefined;
  readonly onlyEnd: boolean;
}

export interface GroupingSyntax {
  readonly variable: TypedName;
  readonly value: Syntax | undefined;
  readonly collation: UriLiteral | undefined;
}

export interface OrderingSyntax {
  readonly value: Syntax;
  readonly descending: boolean;
  /** `undefined` leaves it to the prolog. */
  readonly emptyGreatest: boolean | undefined;
  readonly collation: UriLiteral | undefined;
}
