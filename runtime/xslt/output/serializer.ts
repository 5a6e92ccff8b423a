import { fail } from "../../errors/errors.js";
import { ContentWriter } from "../../output/content-writer.js";
import type { DynamicContext } from "../../run/context.js";
import type { Parameters, Settings } from "../../serialize/parameters.js";
import type { SerializingOutput } from "../../serialize/serializer.js";
import { createWriter, type Writer } from "../../serialize/writer.js";
import { IS_VERSION_1, isRawMethod, type OutputDefinition, parametersOf, settingsOf } from "./definition.js";
import { MethodDetector, methodFor } from "./method-detector.js";
import { RESULTS } from "./results.js";

/** Puts something between a result's events and their writer. */
export type Filter = (writer: Writer, context: DynamicContext) => Writer;

export interface ResultSerializer extends SerializingOutput {
  /** Those that the text was written by, once it is finished. */
  parameters: Parameters;
}

export interface ReceivingSerializer extends ResultSerializer {
  receiver: Writer;
}

export function withMark(text: string, { byteOrderMark }: Parameters): string {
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

/** Makes the serializer of one result. */
export type SerializerMaker = (context: DynamicContext, settings: Settings, isVersion1: boolean) => ResultSerializer;

/** Makes a serializer that hands its events to this writer. */
type SerializerOver = (parameters: Parameters, writer: Writer) => ReceivingSerializer;

function documentOver(parameters: Parameters, writer: Writer): ReceivingSerializer {
  return new DocumentSerializer(parameters, writer);
}

/** For settings that name their method. */
export function byMethod(
  settings: Settings,
  isVersion1: boolean,
  over: SerializerOver,
  writerFor: (parameters: Parameters) => Writer,
): ResultSerializer {
  const method = settings.method?.trim() ?? "xml";
  if (isRawMethod(method)) fail("SEPM0016", `the ${method} method must be declared by the stylesheet's xsl:output`);
  const parameters = parametersOf(settings, method, isVersion1);
  return over(parameters, writerFor(parameters));
}

/** Where the settings name no method, the result's first element chooses it. */
export function byFirstElement(settings: Settings, isVersion1: boolean, over: SerializerOver): ResultSerializer {
  if (settings.method !== undefined) return byMethod(settings, isVersion1, over, createWriter);
  const detector: Writer = new MethodDetector((firstElement) => {
    if (firstElement !== undefined) {
      serializer.parameters = parametersOf(settings, methodFor(firstElement, isVersion1), isVersion1);
    }
    const chosen = createWriter(serializer.parameters);
    // Later events need not pass through the detector, unless a filter stands before it.
    if (serializer.receiver === detector) serializer.receiver = chosen;
    return chosen;
  });
  const serializer = over(parametersOf(settings, "xml", isVersion1), detector);
  return serializer;
}

function methodSerializer(_: DynamicContext, settings: Settings, isVersion1: boolean): ResultSerializer {
  return byMethod(settings, isVersion1, documentOver, createWriter);
}

export function documentSerializer(
  context: DynamicContext,
  settings: Settings,
  isVersion1: boolean,
  filter?: Filter,
): ResultSerializer {
  return byFirstElement(settings, isVersion1, (parameters, writer) =>
    documentOver(parameters, filter?.(writer, context) ?? writer),
  );
}

/** What a stylesheet's `serialize` writes to, where its principal result is a document and its method is declared. */
export function stylesheetSerializer(
  context: DynamicContext,
  definition: OutputDefinition = {},
  make: SerializerMaker = methodSerializer,
): ResultSerializer {
  return serializerMadeBy(make, context, definition);
}

/** Apart from `stylesheetSerializer`, so that a bundle holds only the maker that it uses. */
export function serializerMadeBy(
  make: SerializerMaker,
  context: DynamicContext,
  definition: OutputDefinition = {},
): ResultSerializer {
  context.state(RESULTS).isSerializing = true;
  const { output, outputDefaults } = context.options;
  return make(context, settingsOf({ ...outputDefaults, ...definition }, output), IS_VERSION_1 in definition);
}

/** `stylesheetSerializer`, for a stylesheet that declares no method. */
export function detectingSerializer(context: DynamicContext, definition?: OutputDefinition): ResultSerializer {
  return stylesheetSerializer(context, definition, documentSerializer);
}
