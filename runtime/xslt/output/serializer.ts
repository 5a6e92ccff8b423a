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

/** For settings that name their method. */
function methodSerializer(
  context: DynamicContext,
  settings: Settings,
  isVersion1: boolean,
  filter?: Filter,
): ResultSerializer {
  const method = settings.method?.trim() ?? "xml";
  if (isRawMethod(method)) fail("SEPM0016", `the ${method} method must be declared by the stylesheet's xsl:output`);
  const parameters = parametersOf(settings, method, isVersion1);
  const writer = createWriter(parameters);
  return new DocumentSerializer(parameters, filter?.(writer, context) ?? writer);
}

/** Where the settings name no method, the result's first element chooses it. */
export function documentSerializer(
  context: DynamicContext,
  settings: Settings,
  isVersion1: boolean,
  filter?: Filter,
): ResultSerializer {
  if (settings.method !== undefined) return methodSerializer(context, settings, isVersion1, filter);
  const detector = new MethodDetector((firstElement) => {
    if (firstElement !== undefined) {
      serializer.parameters = parametersOf(settings, methodFor(firstElement, isVersion1), isVersion1);
    }
    const chosen = createWriter(serializer.parameters);
    // Later events need not pass through the detector.
    if (filter === undefined) serializer.receiver = chosen;
    return chosen;
  });
  const serializer: DocumentSerializer = new DocumentSerializer(
    parametersOf(settings, "xml", isVersion1),
    filter?.(detector, context) ?? detector,
  );
  return serializer;
}

/** What a stylesheet's `serialize` writes to, where its principal result is a document and its method is declared. */
export function stylesheetSerializer(
  context: DynamicContext,
  definition: OutputDefinition = {},
  make: SerializerMaker = methodSerializer,
): ResultSerializer {
  context.state(RESULTS).isSerializing = true;
  const { output, outputDefaults } = context.options;
  return make(context, settingsOf({ ...outputDefaults, ...definition }, output), IS_VERSION_1 in definition);
}

/** `stylesheetSerializer`, for a stylesheet that declares no method. */
export function detectingSerializer(context: DynamicContext, definition?: OutputDefinition): ResultSerializer {
  return stylesheetSerializer(context, definition, documentSerializer);
}
