export const LANGUAGES = ["xpath", "xquery", "xslt", "schematron"] as const;

export type Language = (typeof LANGUAGES)[number];

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** All that a person has typed or opened. */
export interface Workspace {
  readonly language: Language;
  /** The query, the stylesheet or the schema. */
  readonly query: string;
  readonly input: string;
  /** What the query may import, include or read. */
  readonly files: readonly TextFile[];
  /** The text of each variable's field. */
  readonly variables: Readonly<Record<string, string>>;
  /** That of a query's unprefixed element names, where one has been chosen. */
  readonly namespace: string;
}

export const MAIN_FILES: Readonly<Record<Language, string>> = {
  xpath: "query.xpath",
  xquery: "query.xq",
  xslt: "stylesheet.xsl",
  schematron: "schema.sch",
};

export const INPUT_FILE = "input";

/** Files are opened without their folders, so a reference finds one by its last step. */
export function fileAt(files: readonly TextFile[], uri: string): TextFile | undefined {
  const step = uri.replace(/#.*/s, "").replace(/.*\//s, "");
  return files.find(({ name }) => name === step || encodeURI(name) === step);
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

const textOf = (value: unknown): string => (typeof value === "string" ? value : "");

/** A workspace from whatever a link or the browser's storage holds. */
export function workspaceOf(value: unknown): Workspace {
  const { language, query, input, files, variables, namespace } = fieldsOf(value);
  const opened = (Array.isArray(files) ? files : []).map(fieldsOf);
  return {
    language: LANGUAGES.find((known) => known === language) ?? "xquery",
    query: textOf(query),
    input: textOf(input),
    files: opened.map(({ name, text }) => ({ name: textOf(name), text: textOf(text) })),
    variables: Object.fromEntries(Object.entries(fieldsOf(variables)).map(([name, text]) => [name, textOf(text)])),
    namespace: textOf(namespace),
  };
}

/** In characters. */
export function sizeOf({ query, input, files }: Workspace): number {
  return files.reduce((size, { text }) => size + text.length, query.length + input.length);
}
