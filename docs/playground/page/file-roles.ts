import { languageOfExtension } from "../../../compiler/source/extensions.js";
import { LANGUAGES, type Language, type TextFile, type Workspace } from "../workspace.js";

export function languageOfName(name: string): Language | undefined {
  const language = languageOfExtension(name);
  return LANGUAGES.find((known) => known === language);
}

const isSource = ({ name }: TextFile): boolean => languageOfName(name) !== undefined;

/** Whether one of the other texts seems to refer to the file. */
function isNamedIn(others: readonly { readonly text: string }[], file: TextFile): boolean {
  const spellings = ['"', "'", "/"].map((before) => before + file.name);
  return others.some(({ text }) => text !== file.text && spellings.some((spelling) => text.includes(spelling)));
}

/**
 * A query, stylesheet or schema that no other names becomes the query, and such a document the input. The rest are
 * there to be imported, included or read.
 */
export function withFiles(workspace: Workspace, opened: readonly TextFile[]): Workspace {
  const present = [{ text: workspace.query }, ...workspace.files];
  const sources = opened.filter(isSource);
  const main = sources.find((file) => !/\.xqm$/i.test(file.name) && !isNamedIn([...present, ...sources], file));
  const staying = main === undefined ? present : [];
  const input = opened.find((file) => !isSource(file) && !isNamedIn([...staying, ...opened], file));
  const isReplaced = ({ name }: TextFile): boolean => main !== undefined || opened.some((file) => file.name === name);
  return {
    ...workspace,
    ...(main && { query: main.text, language: languageOfName(main.name), variables: {}, namespace: "" }),
    input: input?.text ?? workspace.input,
    files: [
      ...workspace.files.filter((file) => !isReplaced(file)),
      ...opened.filter((file) => file !== main && file !== input),
    ],
  };
}
