import { encodingNamed } from "../../../../runtime/edit/encodings.js";
import { arrayFlatten } from "../../../../runtime/items/flatten.js";
import { ContentWriter } from "../../../../runtime/output/content-writer.js";
import { NodeOutput } from "../../../../runtime/output/node-output.js";
import type { DynamicContext } from "../../../../runtime/run/context.js";
import { isPlainXml } from "../../../../runtime/serialize/node-methods.js";
import { type Parameters, resolveParameters } from "../../../../runtime/serialize/parameters.js";
import { xmlDeclaration } from "../../../../runtime/serialize/prolog.js";
import { settingsOfRun } from "../../../../runtime/serialize/run-settings.js";
import { createSerializer } from "../../../../runtime/serialize/serializer.js";
import { TextWriter } from "../../../../runtime/serialize/text-writer.js";
import { XmlWriter } from "../../../../runtime/serialize/xml-writer.js";
import type { Receiver } from "../../../../runtime/tree/receiver.js";
import { isLegacyEncoding } from "../../../../runtime/xslt/output/definition.js";
import type { ResultFormat, ResultWriter, Write } from "./results.js";

interface TextReceiver extends Receiver {
  /** The text since the last call. */
  finish(): string;
}

/** The serializer has already escaped what the encoding lacks. */
export function encode(text: string, encoding: string): string | Uint8Array {
  if (/^(iso-8859-1|latin-?1)$/i.test(encoding)) return Buffer.from(text, "latin1");
  if (isLegacyEncoding(encoding)) return encodingNamed(encoding).encode(text);
  if (!/^utf-?16/i.test(encoding)) return text;
  const bytes = Buffer.from(/^utf-?16$/i.test(encoding) ? text.replace(/^\uFEFF?/, "\uFEFF") : text, "utf16le");
  return /le$/i.test(encoding) ? bytes : bytes.swap16();
}

/** `undefined` where the parameters need the whole result at once, as indentation does. */
function receiverFor(parameters: Parameters): TextReceiver | undefined {
  if (parameters.byteOrderMark || !/^utf-8$/i.test(parameters.encoding)) return undefined;
  if (isPlainXml({ ...parameters, omitXmlDeclaration: true })) return new XmlWriter();
  const isPlainText = parameters.method === "text" && parameters.normalizationForm === "none";
  return isPlainText ? new TextWriter(parameters) : undefined;
}

function piecewiseWriter(
  context: DynamicContext,
  parameters: Parameters,
  receiver: TextReceiver,
  write: Write,
): ResultWriter {
  const { itemSeparator } = parameters;
  const content = new ContentWriter(receiver);
  // Separators go between whole items, so those are collected first.
  const separated = new NodeOutput(context);
  let prolog = parameters.method === "xml" ? xmlDeclaration(parameters) : "";
  let hasItems = false;
  let isLineOpen = false;
  const flush = (): void => {
    for (const item of arrayFlatten(separated.items.splice(0))) {
      if (hasItems) content.text(itemSeparator ?? "");
      hasItems = true;
      content.item(item);
    }
    const text = prolog + receiver.finish();
    prolog = "";
    if (text !== "") isLineOpen = !text.endsWith("\n");
    write(text);
  };
  const endLine = (): void => write(isLineOpen ? "\n" : "");
  return {
    out: itemSeparator === undefined ? content : separated,
    flush,
    finish() {
      flush();
      endLine();
    },
    breakOff: endLine,
  };
}

/** For a query with output declarations. */
export function declaredFormat(declared: Readonly<Record<string, string>>): ResultFormat {
  return (context, write) => {
    const parameters = resolveParameters(settingsOfRun(context, declared));
    const receiver = receiverFor(parameters);
    if (receiver !== undefined) return piecewiseWriter(context, parameters, receiver, write);
    const out = createSerializer(context, declared);
    return {
      out,
      flush() {},
      breakOff() {},
      finish() {
        const text = out.finish();
        write(encode(text === "" || text.endsWith("\n") ? text : `${text}\n`, parameters.encoding));
      },
    };
  };
}
