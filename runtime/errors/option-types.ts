import { fail } from "./errors.js";

/** Refuses an argument or option of the wrong type, which a caller without TypeScript may pass. */
export function checkType(name: string, value: unknown, type: "string" | "number" | "object" | "function"): void {
  if (typeof value !== type || value === null) fail("XPTY0004", `${name} must be of type ${type}`);
}

export function checkOptionalType(name: string, value: unknown, type: Parameters<typeof checkType>[2]): void {
  if (value !== undefined) checkType(name, value, type);
}
