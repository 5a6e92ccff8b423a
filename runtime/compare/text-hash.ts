/** Differs from process to process, so that nobody can write a document whose values all collide. */
const seed = { value: 0 };

/** A hash of a range of a text, in 30 bits. */
export function hashText(text: string, start: number, stop: number): number {
  seed.value ||= (Math.random() * 2 ** 30) | 1;
  let hash = seed.value;
  for (let index = start; index < stop; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash & 0x3fffffff;
}
