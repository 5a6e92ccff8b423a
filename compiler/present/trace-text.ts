function describeTraced(value: unknown): string {
  const isData = Array.isArray(value) || String(value) === "[object Object]";
  return isData ? JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part)) : String(value);
}

/** One call of `fn:trace`. */
export function traceText(values: readonly unknown[], label: string): string {
  return `${label || "trace"}: ${values.map(describeTraced).join(", ") || "()"}`;
}
