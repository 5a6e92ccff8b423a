import { QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { rootOfNode } from "../functions/node-properties.js";
import type { Item } from "../items/item.js";
import { firstItem } from "../items/sequence.js";
import { resourceUri } from "../resources/resources.js";
import type { RunOptions } from "../run/options.js";
import { settingsFromMap } from "../serialize/map-settings.js";
import { XSLT_NAMESPACE } from "../text/namespaces.js";
import { baseUriOfNode } from "../tree/base-uri.js";
import { isSameNode } from "../tree/node-item.js";
import { ANY_SEQUENCE } from "../types/sequence-type.js";
import { SYSTEM_PROPERTIES } from "../xslt/system-properties.js";
import { asNamedOptions, asOption } from "./nested-run.js";
import type { Options } from "./options.js";
import type { StylesheetRequest } from "./programs.js";
import { sourceOfNode } from "./sources.js";

// What the options of `fn:transform` ask for (Functions and Operators 3.1 §14.7.1).

const LATEST_VERSION = 3;

export function checkProcessor(options: Options): void {
  const version = options.number("xslt-version") ?? LATEST_VERSION;
  if (version > LATEST_VERSION) fail("FOXT0001", `XSLT ${version} is not supported`);
  options.named("vendor-options");
  options.boolean("cache");
  const properties = options.named("requested-properties");
  for (const [local, actual] of Object.entries(SYSTEM_PROPERTIES)) {
    const wanted = firstItem(properties?.get(new QName(XSLT_NAMESPACE, local)) ?? []);
    const text = typeof wanted === "boolean" ? (wanted ? "yes" : "no") : wanted?.toString();
    if (local === "version" || text === undefined || text === actual) continue;
    fail("FOXT0001", `xsl:${local} is "${actual}" here, not "${text}"`);
  }
}

export const STYLESHEET_OPTIONS = ["location", "node", "text"]
  .flatMap((form) => [`stylesheet-${form}`, `package-${form}`])
  .concat("package-name");

function atMostOneOf(options: Options, names: readonly string[]): string | undefined {
  const given = names.filter((name) => options.has(name));
  if (given.length > 1) fail("FOXT0002", `the options ${given.join(" and ")} of transform() exclude each other`);
  return given[0];
}

export function stylesheetOf(options: Options, callerBase: string | undefined): StylesheetRequest {
  const option = atMostOneOf(options, STYLESHEET_OPTIONS);
  if (option === undefined)
    fail("FOXT0002", "transform() needs a stylesheet-location, a stylesheet-node or a stylesheet-text");
  const absolute = (href: string): string => resourceUri(href, callerBase, "FOXT0002");
  const given = options.string("stylesheet-base-uri");
  const baseUri = given === undefined ? undefined : absolute(given);
  const common = { kind: "stylesheet", staticParameters: asNamedOptions(options.named("static-params")) } as const;
  const node = option.endsWith("-node") ? options.node(option) : undefined;
  if (node !== undefined)
    return { ...common, source: { text: sourceOfNode(node) }, baseUri: baseUri ?? baseUriOfNode(node) };
  const value = options.string(option) ?? "";
  if (option.endsWith("-text")) return { ...common, source: { text: value }, baseUri };
  if (option.endsWith("-location")) return { ...common, source: { location: absolute(value) }, baseUri };
  return { ...common, source: { packageName: value, packageVersion: options.string("package-version") }, baseUri };
}

/** The global context item, and where the stylesheet starts. */
export function invocationOf(options: Options): { readonly input: Item | undefined; readonly start: RunOptions } {
  atMostOneOf(options, ["source-node", "initial-match-selection"]);
  atMostOneOf(options, ["initial-mode", "initial-template", "initial-function"]);
  const source = options.node("source-node");
  const root = rootOfNode(source);
  const contextItem = options.item("global-context-item");
  // The input is also the initial match selection, and is then stripped of white space only once.
  const isInput = contextItem === undefined && source !== undefined && root !== undefined && isSameNode(source, root);
  const selection = source === undefined ? options.sequence("initial-match-selection") : isInput ? undefined : [source];
  const isApplying = source !== undefined || selection !== undefined || options.has("initial-mode");
  const start: RunOptions = {
    variables: asNamedOptions(options.named("stylesheet-params")),
    initialMode: options.name("initial-mode"),
    initialTemplate:
      options.name("initial-template") ?? (isApplying ? undefined : `Q{${XSLT_NAMESPACE}}initial-template`),
    initialFunction: initialFunctionOf(options),
    initialMatchSelection: selection && asOption(selection),
    templateParameters: asNamedOptions(options.named("template-params")),
    tunnelParameters: asNamedOptions(options.named("tunnel-params")),
  };
  return { input: contextItem ?? root, start };
}

function initialFunctionOf(options: Options): RunOptions["initialFunction"] {
  const name = options.name("initial-function");
  const args = options.item("function-params", { kind: "array", member: ANY_SEQUENCE });
  if (name === undefined) return undefined;
  if (typeof args !== "object" || args.kind !== "array") fail("FOXT0002", "initial-function needs function-params");
  return { name, arguments: Array.from({ length: args.size }, (_, index) => asOption(args.member(index))) };
}

/** `undefined` leaves the choice between a document and the raw result to `build-tree`. */
export type DeliveryFormat = "document" | "serialized" | "raw" | undefined;

export function deliveryFormatOf(options: Options): DeliveryFormat {
  const format = options.string("delivery-format");
  if (format === undefined || format === "document" || format === "serialized" || format === "raw") return format;
  return fail("FOXT0002", `the delivery-format "${format}" is not document, serialized or raw`);
}

/** The run option `output`. */
export function outputOf(options: Options, format: DeliveryFormat): RunOptions["output"] {
  const map = options.named("serialization-params", "anyAtomicType");
  const { characterMap, ...settings } = map === undefined ? {} : settingsFromMap(map);
  return {
    ...settings,
    ...(characterMap !== undefined && { "use-character-maps": characterMap }),
    ...(format !== undefined && format !== "serialized" && { "build-tree": format === "document" }),
  };
}
