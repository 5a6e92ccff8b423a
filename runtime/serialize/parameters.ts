import { splitOnWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { isNCName } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";

const NODE_METHODS = ["xml", "xhtml", "html", "text"] as const;
const METHODS = [...NODE_METHODS, "json", "adaptive"] as const;
const NORMALIZATION_FORMS = ["none", "NFC", "NFD", "NFKC", "NFKD"] as const;

/** How each parameter's value is written (Serialization 3.1 §3). */
export const PARAMETER_KINDS = {
  "allow-duplicate-names": "boolean",
  "byte-order-mark": "boolean",
  "cdata-section-elements": "names",
  "doctype-public": "string",
  "doctype-system": "string",
  encoding: "string",
  "escape-uri-attributes": "boolean",
  "html-version": "decimal",
  "include-content-type": "boolean",
  indent: "boolean",
  "item-separator": "string",
  "json-node-output-method": "method",
  "media-type": "string",
  method: "method",
  "normalization-form": "string",
  "omit-xml-declaration": "boolean",
  standalone: "boolean",
  "suppress-indentation": "names",
  "undeclare-prefixes": "boolean",
  version: "string",
} as const;

export type ParameterName = keyof typeof PARAMETER_KINDS;

export function isParameterName(name: string): name is ParameterName {
  return Object.hasOwn(PARAMETER_KINDS, name);
}

/** Parameters as they were written, from whichever source. Names in a list are `Q{uri}local`. */
export type Settings = { [Name in ParameterName]?: string } & {
  characterMap?: ReadonlyMap<string, string>;
  /** For an encoding that is not Unicode or a first part of it: its characters beyond ASCII. */
  repertoire?: string;
};

/** Checked parameters, with defaults filled in. */
export interface Parameters {
  readonly method: (typeof METHODS)[number];
  readonly jsonNodeMethod: (typeof NODE_METHODS)[number];
  readonly version: string;
  readonly isHtml5: boolean;
  readonly omitsHtml5Doctype?: boolean;
  /** As in XSLT 1.0, a doctype or `standalone` does not ask for a single element. */
  readonly allowsFragment?: boolean;
  readonly encoding: string;
  /** The encoding holds every code point up to this one. */
  readonly highestCharacter: number;
  /** The characters beyond that one that it holds too. */
  readonly repertoire: string;
  readonly byteOrderMark: boolean;
  readonly omitXmlDeclaration: boolean;
  readonly standalone: boolean | undefined;
  readonly doctypePublic: string | undefined;
  readonly doctypeSystem: string | undefined;
  readonly undeclarePrefixes: boolean;
  readonly indent: boolean;
  readonly suppressIndentation: readonly string[];
  readonly cdataSectionElements: readonly string[];
  readonly itemSeparator: string | undefined;
  readonly normalizationForm: (typeof NORMALIZATION_FORMS)[number];
  readonly characterMap: ReadonlyMap<string, string> | undefined;
  readonly escapeUriAttributes: boolean;
  readonly includeContentType: boolean;
  readonly mediaType: string;
  readonly allowDuplicateNames: boolean;
}

export const HIGHEST_CHARACTER = 0x10ffff;

/** `invalidCode` is the error for a value that the parameter does not allow. */
export function resolveParameters(settings: Settings, invalidCode = "SEPM0016"): Parameters {
  const read = new SettingsReader(settings, invalidCode);
  const method = read.choice("method", METHODS);
  const encoding = read.matching("encoding", /^[A-Za-z][\w.-]*$/, "the name of an encoding") ?? "UTF-8";
  const version = read.token("version");
  const htmlVersion = read.matching("html-version", /^[+-]?(\d+\.?\d*|\.\d+)$/, "a decimal number");
  return {
    method,
    jsonNodeMethod: read.choice("json-node-output-method", NODE_METHODS),
    version: version ?? "1.0",
    isHtml5: method === "html" ? isHtml5(htmlVersion ?? version ?? "5") : Number(htmlVersion ?? 5) >= 5,
    encoding,
    highestCharacter: settings.repertoire === undefined ? highestCharacterOf(encoding) : 0x7f,
    repertoire: settings.repertoire ?? "",
    byteOrderMark: read.flag("byte-order-mark") ?? false,
    omitXmlDeclaration: read.flag("omit-xml-declaration") ?? true,
    standalone: read.token("standalone") === "omit" ? undefined : read.flag("standalone"),
    doctypePublic:
      read.matching("doctype-public", /^[\w \r\n'()+,./:=?;!*#@$%-]*$/, "a public identifier") || undefined,
    doctypeSystem: read.matching("doctype-system", /^([^"]*|[^']*)$/, "a system identifier") || undefined,
    undeclarePrefixes: read.flag("undeclare-prefixes") ?? false,
    indent: read.flag("indent") ?? false,
    suppressIndentation: read.names("suppress-indentation"),
    cdataSectionElements: read.names("cdata-section-elements"),
    itemSeparator: settings["item-separator"],
    normalizationForm: read.choice("normalization-form", NORMALIZATION_FORMS, "SESU0011"),
    characterMap: read.characterMap(),
    escapeUriAttributes: read.flag("escape-uri-attributes") ?? true,
    includeContentType: read.flag("include-content-type") ?? true,
    mediaType: read.token("media-type") ?? "text/html",
    allowDuplicateNames: read.flag("allow-duplicate-names") ?? false,
  };
}

/** `undefined` for what is neither yes nor no. */
export function readFlag(text: string): boolean | undefined {
  const found = /^(?:(yes|true|1)|no|false|0)$/.exec(trimWhitespace(text));
  return found === null ? undefined : found[1] !== undefined;
}

function isHtml5(version: string): boolean {
  const number = Number(version);
  if (!(number >= 1 && number <= 5)) fail("SESU0013", `HTML version ${version} is not supported`);
  return number === 5;
}

function highestCharacterOf(encoding: string): number {
  if (/^utf-?(8|16(le|be)?)$/i.test(encoding)) return HIGHEST_CHARACTER;
  if (/^(iso-8859-1|latin-?1)$/i.test(encoding)) return 0xff;
  if (/^(us-)?ascii$/i.test(encoding)) return 0x7f;
  return fail("SESU0007", `the encoding ${encoding} is not supported; use UTF-8, UTF-16, ISO-8859-1 or US-ASCII`);
}

class SettingsReader {
  constructor(
    private readonly settings: Settings,
    private readonly invalidCode: string,
  ) {}

  token(name: ParameterName): string | undefined {
    const value = this.settings[name];
    return value === undefined ? undefined : trimWhitespace(value);
  }

  matching(name: ParameterName, pattern: RegExp, expected: string): string | undefined {
    const value = this.token(name);
    return value === undefined || pattern.test(value) ? value : this.#reject(name, expected);
  }

  flag(name: ParameterName): boolean | undefined {
    const value = this.settings[name];
    return value === undefined ? undefined : (readFlag(value) ?? this.#reject(name, '"yes" or "no"'));
  }

  /** The first of the choices is the default. */
  choice<Choice extends string>(name: ParameterName, choices: readonly Choice[], code?: string): Choice {
    const value = this.token(name)?.replace(/^Q\{\}/, "") ?? choices[0];
    return choices.find((choice) => choice === value) ?? this.#reject(name, `one of ${choices.join(", ")}`, code);
  }

  names(name: ParameterName): string[] {
    return splitOnWhitespace(this.settings[name] ?? "").map((token) => {
      if (!isNCName(token.replace(/^Q\{[^{}]*\}/, ""))) this.#reject(name, "a list of names, as local or Q{uri}local");
      return token.startsWith("Q{") ? token : `Q{}${token}`;
    });
  }

  characterMap(): ReadonlyMap<string, string> | undefined {
    const { characterMap } = this.settings;
    for (const key of characterMap?.keys() ?? []) {
      if ([...key].length !== 1) fail(this.invalidCode, `"${key}" in use-character-maps is not a single character`);
    }
    return characterMap?.size ? characterMap : undefined;
  }

  #reject(name: ParameterName, expected: string, code = this.invalidCode): never {
    return fail(code, `the serialization parameter ${name} is "${this.settings[name]}", but must be ${expected}`);
  }
}
