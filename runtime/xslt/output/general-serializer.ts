import { repertoireOf } from "../../edit/encodings.js";
import { NodeOutput } from "../../output/node-output.js";
import type { DynamicContext } from "../../run/context.js";
import type { Parameters, Settings } from "../../serialize/parameters.js";
import { serializeSequence } from "../../serialize/serializer.js";
import { isLegacyEncoding, isRawMethod, type OutputDefinition, parametersOf } from "./definition.js";
import { RESULTS } from "./results.js";
import { documentSerializer, type ResultSerializer, stylesheetSerializer, withMark } from "./serializer.js";
import { unescaping, unmarked } from "./unescaped-text.js";

/** The json and adaptive methods. */
class RawSerializer extends NodeOutput implements ResultSerializer {
  constructor(
    private readonly run: DynamicContext,
    public parameters: Parameters,
  ) {
    super(run);
  }

  finish(): string {
    return withMark(unmarked(this.run, serializeSequence(this.items, this.parameters)), this.parameters);
  }
}

/** For any method, and any text. */
export function anySerializer(context: DynamicContext, given: Settings, isVersion1: boolean): ResultSerializer {
  const repertoire = isLegacyEncoding(given.encoding) ? repertoireOf(given.encoding.trim()) : "";
  const settings = repertoire === "" ? given : { ...given, repertoire };
  const method = settings.method?.trim() ?? "";
  if (isRawMethod(method)) return new RawSerializer(context, parametersOf(settings, method, isVersion1));
  return documentSerializer(context, settings, isVersion1, unescaping);
}

/** `stylesheetSerializer`, where the principal result may be raw, or may come from an `xsl:result-document`. */
export function generalSerializer(context: DynamicContext, definition?: OutputDefinition): ResultSerializer {
  const serializer = stylesheetSerializer(context, definition, anySerializer);
  const finish = serializer.finish.bind(serializer);
  serializer.finish = () => {
    const { explicit, written } = context.state(RESULTS);
    if (typeof explicit !== "string") return finish();
    serializer.parameters = written.get("") ?? serializer.parameters;
    return explicit;
  };
  return serializer;
}
