import { fail } from "../errors/errors.js";
import { stringValueOf } from "../items/atomize.js";
import { callItem } from "../items/function.js";
import { type Item, isCallable, type MapItem } from "../items/item.js";
import { firstItem, toSequence } from "../items/sequence.js";
import { writeJson } from "../json/from-xml.js";
import { readJson } from "../json/reader.js";
import { normalizeEscapes, type StringDecoder, unescapeString } from "../json/strings.js";
import { JsonItemBuilder } from "../json/to-items.js";
import { JsonXmlWriter } from "../json/to-xml.js";
import { NodeOutput } from "../output/node-output.js";
import type { DynamicContext, NumberReader } from "../run/context.js";
import type { NodeItem } from "../tree/node-item.js";
import type { FunctionType, SequenceType } from "../types/sequence-type.js";
import { booleanOption, choiceOption, readOption } from "./options.js";
import { loadText } from "./unparsed-text.js";

const ONE_STRING: SequenceType = { item: { kind: "atomic", name: "string" }, occurrence: "" };
const FALLBACK_TYPE: FunctionType = { kind: "function", signature: { parameters: [ONE_STRING], result: ONE_STRING } };

/** Reads the options that parse-json and json-to-xml share. */
function stringDecoder(options: MapItem | undefined): StringDecoder {
  // `liberal` lets a processor accept more than JSON. This one does not, so only its type matters.
  booleanOption(options, "liberal");
  const fallback = readOption(options, "fallback", FALLBACK_TYPE);
  if (booleanOption(options, "escape")) {
    if (fallback !== undefined) fail("FOJS0005", 'the option "fallback" cannot go with "escape"');
    return normalizeEscapes;
  }
  if (fallback === undefined || !isCallable(fallback)) return (written) => unescapeString(written, () => "\ufffd");
  return (written) => unescapeString(written, (escaped) => stringValueOf(firstItem(callItem(fallback, [[escaped]]))));
}

export function parseJson(text: string | undefined, options?: MapItem, exactNumbers?: NumberReader): Item | undefined {
  const duplicates = choiceOption(options, "duplicates", ["use-first", "use-last", "reject"]);
  const builder = new JsonItemBuilder(duplicates, exactNumbers);
  const decode = stringDecoder(options);
  if (text === undefined) return undefined;
  readJson(text, builder, decode);
  return firstItem(toSequence(builder.values[0]));
}

export function parseJsonIn(context: DynamicContext, text: string | undefined, options?: MapItem): Item | undefined {
  return parseJson(text, options, context.exactNumbers);
}

export function jsonDoc(
  context: DynamicContext,
  baseUri: string | undefined,
  href: string | undefined,
  options?: MapItem,
): Item | undefined {
  return href === undefined ? undefined : parseJsonIn(context, loadText(context, baseUri, href), options);
}

export function jsonToXml(
  context: DynamicContext,
  baseUri: string | undefined,
  text: string | undefined,
  options?: MapItem,
): Item | undefined {
  const duplicates = choiceOption(options, "duplicates", ["retain", "use-first", "reject"]);
  const decode = stringDecoder(options);
  if (booleanOption(options, "validate")) fail("FOJS0004", 'the option "validate" needs a schema-aware processor');
  if (text === undefined) return undefined;
  const output = new NodeOutput(context);
  output.startDocument(baseUri === undefined ? undefined : { baseUri });
  readJson(text, new JsonXmlWriter(output, duplicates, booleanOption(options, "escape")), decode);
  output.endDocument();
  return output.items[0];
}

export function xmlToJson(input: NodeItem | undefined, options?: MapItem): string | undefined {
  const indents = booleanOption(options, "indent");
  return input === undefined ? undefined : writeJson(input.tree, input.handle, indents);
}
