import { withVariables } from "../runtime/query/inline.js";
import { bindModule } from "./analyze/bind/index.js";
import { forEachExpression } from "./host-types/sources.js";
import type { CompileOptions, Language } from "./options.js";
import { type PreparedQuery, type PreparedUpdate, prepareWherePossible } from "./prepared-query.js";
import { sourceFile } from "./source/file.js";
import { staticError } from "./source/static-error.js";

/** A tagged template as a query, in which each interpolation is an external variable. */
export interface Template {
  readonly source: string;
  readonly names: readonly string[];
  readonly options: CompileOptions;
}

/** `gaps` holds the blanked text of each interpolation, so that what follows one keeps its place. */
export function templateOf(raw: readonly string[], options: CompileOptions, gaps: readonly string[] = []): Template {
  // A backslash stays, as regular expressions need, but for the escapes that a template cannot do without.
  const parts = raw.map((part) => part.replace(/\\(`|\$\{)/g, "$1"));
  let prefix = "_";
  while (parts.some((part) => part.includes(`$${prefix}`))) prefix += "_";
  const names = parts.slice(1).map((_, index) => `${prefix}${index + 1}`);
  const holes = names.map(
    (name, index) => `($${name})${gaps[index]?.replace(RegExp(`^ {0,${name.length + 3}}`), "") ?? ""}`,
  );
  const source = parts.map((part, index) => part + (holes[index] ?? "")).join("");
  const variables = { ...options.variables, ...Object.fromEntries(names.map((name) => [name, "item()*"])) };
  return { source, names, options: { ...options, variables } };
}

/** Within a string or an element's text an interpolation would not be an expression, and its value would be lost. */
export function checkInterpolations({ source, names, options }: Template): void {
  if (names.length === 0) return;
  const unused = new Set(names);
  forEachExpression(bindModule(source, options), (part) => {
    if (part.kind === "Global") unused.delete(String(part.global.name));
  });
  const [name] = unused;
  if (name === undefined) return;
  const file = sourceFile(source, options.filename);
  const start = file.text.indexOf(`($${name})`);
  const span = { file, start, end: start + name.length + 3 };
  const hint = "take it out of the quotes or the comment; in XML, put { } around it";
  throw staticError("XPST0003", "an interpolation is a value, and cannot stand in literal text", span, hint);
}

function prepareTemplate(template: Template): PreparedQuery | PreparedUpdate {
  const prepared = prepareWherePossible(template.source, template.options);
  checkInterpolations(template);
  return prepared;
}

export interface Tag {
  (strings: TemplateStringsArray, ...values: unknown[]): PreparedQuery;
  /** For an updating query, with `PreparedUpdate` as the type argument. */
  <Update extends PreparedUpdate>(strings: TemplateStringsArray, ...values: unknown[]): Update;
}

function tagFor(language: Language): Tag {
  // A call site always passes the same array.
  const sites = new WeakMap<
    TemplateStringsArray,
    { query: PreparedQuery | PreparedUpdate; names: readonly string[] }
  >();
  function tag(strings: TemplateStringsArray, ...values: unknown[]): PreparedQuery;
  function tag<Update extends PreparedUpdate>(strings: TemplateStringsArray, ...values: unknown[]): Update;
  function tag(strings: TemplateStringsArray, ...values: unknown[]): PreparedQuery | PreparedUpdate {
    if (!Array.isArray(strings?.raw)) throw new TypeError(`${language} is a template tag; for a string, use prepare()`);
    let site = sites.get(strings);
    if (site === undefined) {
      const template = templateOf(strings.raw, { language });
      site = { query: prepareTemplate(template), names: template.names };
      sites.set(strings, site);
    }
    return withVariables(site.query, Object.fromEntries(site.names.map((name, index) => [name, values[index]])));
  }
  return tag;
}

/** An XPath expression. Interpolations are bound as variables, never spliced as text. */
export const xpath: Tag = /* @__PURE__ */ tagFor("xpath");

/** An XQuery main module. Interpolations are bound as variables, never spliced as text. */
export const xquery: Tag = /* @__PURE__ */ tagFor("xquery");
