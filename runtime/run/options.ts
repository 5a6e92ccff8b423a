import type { QueryLimits } from "../limits/active-run.js";
import type { ParserOptions, ResolveEntity, XmlLimits } from "../xml/options.js";

/** How a stylesheet's principal result was serialized. */
export interface OutputDescription {
  readonly method: string;
  readonly encoding: string;
  readonly mediaType: string;
  readonly doctypePublic?: string;
  readonly doctypeSystem?: string;
}

/** The second argument of a query's `all`, `first`, `test`, `serialize` and `items`. */
export interface RunOptions {
  /** External variables, keyed by `name`, `prefix:name` or `Q{uri}name`. */
  readonly variables?: Readonly<Record<string, unknown>>;
  /** External functions, keyed as variables are. */
  readonly functions?: Readonly<Record<string, (...args: never[]) => unknown>>;
  /** Serialization parameters, by their W3C names. */
  readonly output?: Readonly<Record<string, unknown>>;
  /** Gives a string, bytes or a document for `doc`, `json-doc` and `unparsed-text`; `undefined` if there is none. */
  readonly resolve?: (uri: string) => unknown;
  /** Gives the external DTDs and entities of the documents that the run parses. */
  readonly resolveEntity?: ResolveEntity;
  /** The options of `parseXml`, for the input of `stream` and the documents that `doc` parses. */
  readonly parser?: ParserOptions;
  /** Gives the items of a collection; the URI is `undefined` for the default one. */
  readonly collection?: (uri: string | undefined) => unknown;
  /** Receives each other document that the run makes, serialized. Without it, making one is an error. */
  readonly write?: (uri: string, text: string) => void;
  /** The value of `current-dateTime()`: a `Date`, or an xs:dateTime's lexical form. */
  readonly now?: Date | string;
  /** The implicit timezone: minutes east of UTC, or text such as "+01:00", "Z" or "PT1H". */
  readonly timezone?: number | string;
  /** Receives each call of `fn:trace`. */
  readonly trace?: (value: unknown[], label: string) => void;
  /** Receives each `xsl:message`: as text, or as XML where it holds more, and as a document node. */
  readonly message?: (text: string, details: { terminate: boolean; node?: object; warning?: boolean }) => void;
  /** Serialization parameters for a stylesheet that does not set them itself. */
  readonly outputDefaults?: Readonly<Record<string, string>>;
  /** Is told how a stylesheet's `serialize` has written the result, which may depend on the result. */
  readonly onOutput?: (description: OutputDescription) => void;
  /** Lets `document()` give no node for a document that cannot be read, as XSLT 1.0 processors do. */
  readonly ignoreMissingDocuments?: boolean;
  /** The URI of a stylesheet's principal result, against which those of the others are resolved. */
  readonly baseOutputUri?: string;
  /** What `environment-variable` may see. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
  /** The named template at which a stylesheet starts. */
  readonly initialTemplate?: string;
  /** The mode in which a stylesheet starts: a name, "#default" or "#unnamed". */
  readonly initialMode?: string;
  /** This and the next three need a stylesheet that was compiled with `flexibleStart`. */
  readonly initialFunction?: { readonly name: string; readonly arguments?: readonly unknown[] };
  /** What the initial mode is applied to, in place of the input. */
  readonly initialMatchSelection?: unknown;
  readonly templateParameters?: Readonly<Record<string, unknown>>;
  readonly tunnelParameters?: Readonly<Record<string, unknown>>;
  readonly limits?: QueryLimits & XmlLimits;
}
