import type { Sequence } from "../items/sequence.js";
import { ContentWriter } from "../output/content-writer.js";
import { NodeOutput } from "../output/node-output.js";
import type { Output } from "../output/output.js";
import type { DynamicContext } from "../run/context.js";
import { serializeAdaptively } from "./adaptive-method.js";
import { serializeAsJson } from "./json-method.js";
import { serializeAsDocument } from "./node-methods.js";
import { type Parameters, resolveParameters } from "./parameters.js";
import { settingsOfRun } from "./run-settings.js";
import { createWriter, type Writer } from "./writer.js";
import { XmlWriter } from "./xml-writer.js";

export interface SerializingOutput extends Output {
  /** Those that the text was written by, where the result itself may decide them. */
  readonly parameters?: Parameters;
  finish(): string;
}

/** Writes each event as it comes, and builds no tree. */
class DirectSerializer extends ContentWriter<Writer> implements SerializingOutput {
  finish(): string {
    return this.receiver.finish();
  }
}

/** Collects the whole result first, for parameters that treat it as a sequence of items. */
class CollectingSerializer extends NodeOutput implements SerializingOutput {
  constructor(
    context: DynamicContext,
    readonly parameters: Parameters,
  ) {
    super(context);
  }

  finish(): string {
    return (this.parameters.byteOrderMark ? "\ufeff" : "") + serializeSequence(this.items, this.parameters);
  }
}

/** `declared` holds the query's output declarations. */
export function createSerializer(
  context: DynamicContext,
  declared?: Readonly<Record<string, string>>,
): SerializingOutput {
  if (context.options.output === undefined && (declared === undefined || Object.keys(declared).length === 0)) {
    return new DirectSerializer(new XmlWriter());
  }
  const parameters = resolveParameters(settingsOfRun(context, declared ?? {}));
  const { method, itemSeparator, byteOrderMark } = parameters;
  const isDirect = method !== "json" && method !== "adaptive" && itemSeparator === undefined && !byteOrderMark;
  return isDirect ? new DirectSerializer(createWriter(parameters)) : new CollectingSerializer(context, parameters);
}

export function serializeSequence(items: Sequence, parameters: Parameters): string {
  if (parameters.method === "json") return serializeAsJson(items, parameters);
  if (parameters.method === "adaptive") return serializeAdaptively(items, parameters);
  return serializeAsDocument(items, parameters);
}
