import type { NamespaceBindings } from "../../atomic/qname.js";
import { fail } from "../../errors/errors.js";
import { isNode } from "../../items/item.js";
import { EMPTY, type Sequence, toArray } from "../../items/sequence.js";
import { DOCUMENTS } from "../../resources/documents.js";
import { resourceUri } from "../../resources/resources.js";
import { documentWriter } from "../../resources/write.js";
import type { DynamicContext, RunState } from "../../run/context.js";
import { writeSeparated } from "../../serialize/node-methods.js";
import type { NodeItem } from "../../tree/node-item.js";
import { DOCUMENT, NONE } from "../../tree/tree.js";
import { expandName } from "../names.js";
import { Opaque } from "../opaque.js";
import { definitionInDocument, overridden, parameterValue } from "./attribute-values.js";
import { buildsTree, IS_VERSION_1, isRawMethod, type OutputDefinition, settingsOf } from "./definition.js";
import { anySerializer } from "./general-serializer.js";
import { deliveredResult, resultTree } from "./result-tree.js";
import { RESULTS } from "./results.js";

const WRITTEN_URIS: RunState<Set<string>> = { create: () => new Set() };

/** The parameters of one `xsl:result-document`. */
class ResultFormat extends Opaque {
  constructor(readonly definition: OutputDefinition) {
    super();
  }
}

/** `attributes` holds the name and the value of each serialization attribute in turn. */
export function resultFormat(
  namespaces: NamespaceBindings,
  [definitions, characterMap]: readonly [Readonly<Record<string, OutputDefinition>>, OutputDefinition],
  format: string | undefined,
  attributes: readonly string[],
  parameterDocument: NodeItem | undefined,
): ResultFormat {
  const key = format === undefined ? "" : expandName(namespaces, format, "", "XTDE1460");
  const named = definitions[key] ?? fail("XTDE1460", `no xsl:output has the name "${format}"`);
  const own: Record<string, string> = { ...characterMap };
  for (let index = 0; index < attributes.length; index += 2) {
    own[attributes[index]] = parameterValue(attributes[index], attributes[index + 1], namespaces, "XTDE0030");
  }
  return new ResultFormat(
    overridden(overridden(named, own), parameterDocument ? definitionInDocument(parameterDocument) : {}),
  );
}

/** "" for the principal result. */
export function resultUri({ options: { baseOutputUri } }: DynamicContext, href: string): string {
  const uri = href === "" ? href : resourceUri(href, baseOutputUri, "XTDE0030");
  return uri === baseOutputUri ? "" : uri;
}

/** `resultUri`, for a new result within the one that has `outputUri`. */
export function openResult(context: DynamicContext, outputUri: string | undefined, href: string): string {
  if (outputUri === undefined) fail("XTDE1480", "a result document cannot be written within a variable or a function");
  const uri = resultUri(context, href);
  const written = context.state(WRITTEN_URIS);
  if (written.has(uri))
    fail("XTDE1490", uri === "" ? "the principal result is written twice" : `two results have the URI "${uri}"`);
  written.add(uri);
  return uri;
}

function serialized(
  context: DynamicContext,
  uri: string,
  items: Sequence,
  definition: OutputDefinition,
  overrides?: Readonly<Record<string, unknown>>,
): string {
  const settings = settingsOf(definition, overrides);
  const out = anySerializer(context, settings, IS_VERSION_1 in definition);
  if (!isRawMethod(settings.method)) writeSeparated(items, settings["item-separator"], out);
  else if (buildsTree(definition)) out.item(resultTree(items, settings["item-separator"], undefined));
  else for (const item of items) out.item(item);
  const text = out.finish();
  context.state(RESULTS).written.set(uri, out.parameters);
  return text;
}

export function writeResult(context: DynamicContext, uri: string, { definition }: ResultFormat, items: Sequence): void {
  const results = context.state(RESULTS);
  const { output } = context.options;
  if (uri !== "") {
    if (context.state(DOCUMENTS).has(uri)) fail("XTDE1500", `"${uri}" is both read and written`);
    if (results.deliver !== undefined) results.deliver(uri, deliveredResult(context, definition, items, uri));
    else documentWriter(context, "XTDE1490", uri)(serialized(context, uri, items, definition));
  } else if (results.isSerializing) results.explicit = serialized(context, uri, items, definition, output);
  else results.explicit = deliveredResult(context, definition, items);
}

/** The principal result of a stylesheet that has `xsl:result-document`, given what it wrote outside any. */
export function principalResult(context: DynamicContext, implicit: Sequence): Sequence {
  const { explicit } = context.state(RESULTS);
  if (explicit === undefined) return implicit;
  const isEmpty = toArray(implicit).every(
    (item) => isNode(item) && item.tree.kind(item.handle) === DOCUMENT && item.tree.firstChild(item.handle) === NONE,
  );
  if (!isEmpty) fail("XTDE1490", "the principal result is written both by xsl:result-document and outside it");
  return typeof explicit === "string" ? EMPTY : explicit;
}
