/** Writes a text's code units to the start of an array. */
export function copyCodes(text: string, codes: Uint16Array): void {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length === text.length) codes.set(bytes);
  else for (let index = 0; index < text.length; index++) codes[index] = text.charCodeAt(index);
}
