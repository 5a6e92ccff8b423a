export type ComparisonOperator = "eq" | "ne" | "lt" | "le" | "gt" | "ge";

/**
 * How two atomic values are compared, by what both are known to be: integers; doubles (floats too, promoted);
 * decimals or integers; strings, URIs or untyped values; booleans; or anything, decided at run time.
 */
export type Comparer = "integer" | "double" | "decimal" | "string" | "boolean" | "generic";
