import { array, type Js, literal, object, UNDEFINED } from "./builders.js";

/** The literal for plain data: primitives, arrays, plain objects and regular expressions. */
export function dataLiteral(value: unknown, textOf: (text: string) => Js = literal): Js {
  switch (typeof value) {
    case "undefined":
      return UNDEFINED;
    case "string":
      return textOf(value);
    case "number":
    case "bigint":
    case "boolean":
      return literal(value);
    case "object":
      return value === null ? literal(null) : objectLiteral(value, textOf);
    default:
      throw new TypeError(`a ${typeof value} is not plain data`);
  }
}

function objectLiteral(value: object, textOf: (text: string) => Js): Js {
  if (Array.isArray(value)) return array(value.map((member) => dataLiteral(member, textOf)));
  if (value instanceof RegExp) return { type: "Literal", value, regex: { pattern: value.source, flags: value.flags } };
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) throw new TypeError("an instance is not plain data");
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return object(Object.fromEntries(fields.map(([name, field]) => [name, dataLiteral(field, textOf)])));
}

/** Equal for data with equal literals. */
export function dataKey(value: unknown): string {
  return JSON.stringify([value], (_name, field: unknown) => {
    const isInexpressible = field instanceof RegExp || typeof field === "bigint" || typeof field === "number";
    return isInexpressible ? `${typeof field} ${String(field)}` : typeof field === "string" ? `'${field}` : field;
  });
}
