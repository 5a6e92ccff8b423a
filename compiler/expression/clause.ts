import type { Expression } from "./expression.js";
import type { Variable } from "./module.js";

export type Clause = ForClause | LetClause | WhereClause | CountClause | WindowClause | GroupByClause | OrderByClause;

export interface ForClause {
  readonly kind: "for";
  readonly variable: Variable;
  readonly position: Variable | undefined;
  readonly allowingEmpty: boolean;
  readonly source: Expression;
}

export interface LetClause {
  readonly kind: "let";
  readonly variable: Variable;
  readonly value: Expression;
  /** Evaluated at its first use, if there is one: how work is lifted out of a loop without raising new errors. */
  readonly isLazy: boolean;
}

export interface WhereClause {
  readonly kind: "where";
  readonly condition: Expression;
}

export interface CountClause {
  readonly kind: "count";
  readonly variable: Variable;
}

export interface WindowCondition {
  readonly current: Variable | undefined;
  readonly position: Variable | undefined;
  readonly previous: Variable | undefined;
  readonly next: Variable | undefined;
  readonly when: Expression;
}

export interface WindowClause {
  readonly kind: "window";
  readonly isSliding: boolean;
  readonly variable: Variable;
  readonly source: Expression;
  readonly start: WindowCondition;
  readonly end: WindowCondition | undefined;
  readonly onlyEnd: boolean;
}

/** Binds `variable` after a `group by` or an `order by`, from `value` in the tuples before it. */
export interface CarriedValue {
  readonly variable: Variable;
  readonly value: Expression;
}

/** Once type-checked, `value` is at most one atomic value. */
export interface GroupingKey extends CarriedValue {
  readonly collation: string | undefined;
}

/** After this clause, only the FLWOR's variables that it binds anew are in scope. */
export interface GroupByClause {
  readonly kind: "groupBy";
  readonly keys: readonly GroupingKey[];
  /** Each is the concatenation of its value over the group. */
  readonly carried: readonly CarriedValue[];
}

export interface SortKey {
  /** Once type-checked, at most one atomic value, and not untyped. */
  readonly value: Expression;
  readonly descending: boolean;
  readonly emptyGreatest: boolean;
  /** The error for keys that cannot be compared, where that is not XPTY0004. */
  readonly incomparableCode?: string;
  readonly collation: string | undefined;
}

/** Always stable. After this clause, only the FLWOR's variables that it binds anew are in scope. */
export interface OrderByClause {
  readonly kind: "orderBy";
  readonly keys: readonly SortKey[];
  readonly carried: readonly CarriedValue[];
}
