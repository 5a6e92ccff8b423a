/** A quoted key, which stays as it is, or a place where an object type may break. */
const PIECES = /"(?:[^"\\]|\\.)*"|\{ |; | \}/g;

/** Puts each property of an object type on a line of its own. */
export function layOutType(type: string): string {
  let depth = 0;
  const lineBreak = (): string => `\n${"  ".repeat(depth)}`;
  return type.replace(PIECES, (piece) => {
    if (piece.startsWith('"')) return piece;
    if (piece === "; ") return `;${lineBreak()}`;
    depth += piece === "{ " ? 1 : -1;
    return piece === "{ " ? `{${lineBreak()}` : `;${lineBreak()}}`;
  });
}
