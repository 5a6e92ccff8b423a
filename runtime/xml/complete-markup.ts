const TERMINATORS: Readonly<Record<string, string | undefined>> = { "<!--": "-->", "<?": "?>", "<![": "]]>" };

/**
 * Whether all of the markup that starts at `start` is in `text`. It is asked of the kinds that may hold a "<":
 * comments, processing instructions, CDATA sections and the DOCTYPE.
 */
export function isComplete(text: string, start: number): boolean {
  const delimiter = /<!--|<\?|<!\[|["'<>]/g;
  delimiter.lastIndex = start;
  let depth = 0;
  do {
    const found = delimiter.exec(text)?.[0];
    if (!found) return false;
    if (found === "<") depth++;
    else if (found === ">") depth--;
    else {
      const terminator = TERMINATORS[found] ?? found;
      const stop = text.indexOf(terminator, delimiter.lastIndex);
      if (stop < 0) return false;
      delimiter.lastIndex = stop + terminator.length;
    }
  } while (depth > 0);
  return true;
}
