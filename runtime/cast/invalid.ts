import type { AtomicTypeName } from "../atomic/type-names.js";
import { fail } from "../errors/errors.js";

export function failInvalid(text: string, target: AtomicTypeName): never {
  return fail("FORG0001", `cannot convert "${text.slice(0, 60)}" to xs:${target}`);
}
