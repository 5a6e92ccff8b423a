import { ContentWriter } from "../../output/content-writer.js";
import { NodeOutput } from "../../output/node-output.js";
import type { DynamicContext } from "../../run/context.js";
import type { Parameters, Settings } from "../../serialize/parameters.js";
import { type SerializingOutput, serializeSequence } from "../../serialize/serializer.js";
import { createWriter, type Writer } from "../../serialize/writer.js";
import { IS_VERSION_1, isRawMethod, type OutputDefinition, parametersOf, settingsOf } from "./definition.js";
import { MethodDetector, methodFor } from "./method-detector.js";
import { RESULTS } from "./results.js";

/** Takes the marks of `disable-output-escaping` off a result. */
export interface Filter {
  events(writer: Writer, context: DynamicContext): Writer;
  text(text: string, context: DynamicContext): string;
}

export interface ResultSerializer extends SerializingOutput {
  /** Those that the text was written by, once it is finished. */
  readonly parameters: Parameters;
}

function withMark(text: string, { byteOrderMark }: Parameters): string {
  return byteOrderMark ? `\ufeff${text}` : text;
}

/** The xml, xhtml, html and text methods, which write the events as they come. */
class DocumentSerializer extends ContentWriter<Writer> implements ResultSerializer {
  declare receiver: Writer;

  constructor(
    public parameters: Parameters,
    writer: Writer,
  ) {
    super(writer);
  }

  finish(): string {
    return withMark(this.receiver.finish(), this.parameters);
  }
}

/** The json and adaptive methods. */
class RawSerializer extends NodeOutput implements ResultSerializer {
  constructor(
    context: DynamicContext,
    readonly parameters: Parameters,
    private readonly filtered: (text: string) => string,
  ) {
    super(context);
  }

  finish(): string {
    return withMark(this.filtered(serializeSequence(this.items, this.parameters)), this.parameters);
  }
}

export function serializerFor(
  context: DynamicContext,
  settings: Settings,
  isVersion1: boolean,
  filter?: Filter,
): ResultSerializer {
  const method = settings.method?.trim();
  const parameters = parametersOf(settings, method ?? "xml", isVersion1);
  if (isRawMethod(method)) return new RawSerializer(context, parameters, (text) => filter?.text(text, context) ?? text);
  const writer =
    method !== undefined
      ? createWriter(parameters)
      : new MethodDetector((firstElement) => {
          if (firstElement !== undefined)
            serializer.parameters = parametersOf(settings, methodFor(firstElement, isVersion1), isVersion1);
          const chosen = createWriter(serializer.parameters);
          // Later events need not pass through the detector.
          if (filter === undefined) serializer.receiver = chosen;
          return chosen;
        });
  const serializer: DocumentSerializer = new DocumentSerializer(parameters, filter?.events(writer, context) ?? writer);
  return serializer;
}

/** What a stylesheet's `serialize` writes to. */
export function stylesheetSerializer(
  context: DynamicContext,
  definition: OutputDefinition = {},
  filter?: Filter,
): ResultSerializer {
  const results = context.state(RESULTS);
  results.isSerializing = true;
  const serializer = serializerFor(
    context,
    settingsOf(definition, context.options.output),
    IS_VERSION_1 in definition,
    filter,
  );
  const finish = serializer.finish.bind(serializer);
  serializer.finish = () => {
    if (typeof results.explicit === "string") return results.explicit;
    const text = finish();
    results.written.set("", serializer.parameters);
    return text;
  };
  return serializer;
}
