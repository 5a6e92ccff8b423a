/** Names what other programs write and JSON lacks, given the text before and after the place of an error. */
export function describeExtension(before: string, after: string): string | undefined {
  const word = /^-?(?:NaN|Infinity)\b|^(?:undefined|None|True|False)\b/.exec(after)?.[0];
  if (word !== undefined) return `JSON has no ${word}`;
  if (/^(?:\/[/*]|#)/.test(after)) return "JSON has no comments";
  if (before.endsWith(",") && /^[\]}]/.test(after)) return "JSON allows no trailing comma";
  return after.startsWith("'") ? "JSON's strings take double quotes" : undefined;
}
