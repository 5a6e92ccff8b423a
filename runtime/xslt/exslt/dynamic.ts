/** The names that follow a `$` in an expression, as they are written. One inside a string literal does no harm. */
export function variablesNamedIn(expression: string): string[] {
  const names = expression.match(/(?<=\$\s*)[^\s$()[\]{}/|,=!<>+*@?'":]+(?::[^\s$()[\]{}/|,=!<>+*@?'":]+)?/g);
  return [...new Set(names)];
}
