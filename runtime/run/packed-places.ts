import type { Place } from "./run.js";

/** A place in a large module's table, whose entries are `line:column`, with `:file` for any file but the first. */
export function unpackPlace(table: string, index: number, files: readonly (string | undefined)[]): Place {
  const [line, column, file = 0] = table.split(" ")[index].split(":").map(Number);
  return [line, column, files[file]];
}
