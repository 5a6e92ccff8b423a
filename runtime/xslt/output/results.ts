import type { Sequence } from "../../items/sequence.js";
import type { DynamicContext, RunState } from "../../run/context.js";
import type { Parameters } from "../../serialize/parameters.js";

/** What a run knows of its results. */
export interface Results {
  /** Whether the caller wants the principal result as text. */
  isSerializing: boolean;
  /** The principal result, where an `xsl:result-document` has made it: text or items, as the caller wants. */
  explicit?: string | Sequence;
  /** How each result was serialized, by its URI, for a caller that makes bytes of it. */
  readonly written: Map<string, Parameters>;
  /** Takes the other results as they are, in place of the run option `write`. */
  deliver?: (uri: string, result: Sequence) => void;
}

export const RESULTS: RunState<Results> = { create: () => ({ isSerializing: false, written: new Map() }) };

/** `current-output-uri()`. Within a stylesheet the URI of the principal result is "". */
export function currentOutputUri(context: DynamicContext, outputUri: string | undefined): string | undefined {
  return outputUri === "" ? context.options.baseOutputUri : outputUri;
}
