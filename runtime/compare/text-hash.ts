/** Differs from process to process, so that nobody can write a document whose values all collide. */
const seed = { value: 0 };

function startOfHash(): number {
  seed.value ||= (Math.random() * 2 ** 30) | 1;
  return seed.value;
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** A hash of a range of a text, in 30 bits. */
export function hashText(text: string, start: number, stop: number): number {
  let hash = startOfHash();
  for (let index = start; index < stop; index++) hash = mix(hash, text.charCodeAt(index));
  return hash & 0x3fffffff;
}

/** A hash of two integers of 32 bits. */
export function hashIntegers(first: number, second: number): number {
  return mix(mix(startOfHash(), first), second);
}
