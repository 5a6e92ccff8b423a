/** A result value as text that tells a node's kind, name and content, and looks inside maps and arrays. */
export function describeValue(value) {
  if (typeof value === "function") return "function";
  if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
  if (Array.isArray(value)) return `[${value.map(describeValue)}]`;
  if (value instanceof Map) return describeValue([...value]);
  if (Object.getPrototypeOf(value) === Object.prototype || !("toString" in value))
    return describeValue(Object.entries(value));
  return `${value.nodeName ?? "value"} ${value}`;
}
