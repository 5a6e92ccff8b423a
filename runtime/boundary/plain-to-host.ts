import { ownText } from "../text/text-buffer.js";

/** The conversion to JavaScript of strings, booleans and integers that carry no subtype's label. */
export function plainToHost(value: unknown): unknown {
  return typeof value === "string" ? ownText(value) : value;
}
