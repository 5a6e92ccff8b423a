import { parse, parseExpressionAt } from "acorn";
import MagicString from "magic-string";

const SYNTAX = { ecmaVersion: "latest", sourceType: "module" };

function isExpression(text) {
  try {
    return parseExpressionAt(text, 0, SYNTAX).end === text.length;
  } catch {
    return false;
  }
}

/** The value that a comment shows, after the statement or alone on the next line. Prose shows none. */
function shownAfter(statement, code) {
  const comment = /^ *\n?\/\/ (.*)/.exec(code.slice(statement.end))?.[1];
  return comment !== undefined && isExpression(comment) ? comment : undefined;
}

/** `value; // 3` and `console.log(value); // 3` become assertions that the value is 3. */
export function assertingShownResults(code) {
  const textOf = ({ start, end }) => code.slice(start, end);
  const edited = new MagicString(code);
  for (const statement of parse(code, SYNTAX).body) {
    const shown = statement.type === "ExpressionStatement" ? shownAfter(statement, code) : undefined;
    if (shown === undefined) continue;
    const { expression } = statement;
    const value = textOf(expression).startsWith("console.log(") ? expression.arguments[0] : expression;
    edited.overwrite(statement.start, statement.end, `assertShown(${textOf(value)}, ${shown});`);
  }
  return `${edited}\nimport { deepStrictEqual as assertShown } from "node:assert";\n`;
}
