import type { DynamicContext } from "../../../../runtime/run/context.js";
import type { Streamable } from "../../../../runtime/stream/stream.js";
import { RESULTS } from "../../../../runtime/xslt/output/results.js";
import { encode } from "./declared-output.js";
import type { ResultFormat } from "./results.js";

/** The encoding that a stylesheet has serialized a result in. The URI of the principal result is "". */
export function resultEncoding(context: DynamicContext, uri: string): string | undefined {
  return context.state(RESULTS).written.get(uri)?.encoding;
}

/** A stylesheet's result is written whole or not at all. Text is written exactly, and anything else ends its line. */
export function stylesheetFormat(
  serializer: NonNullable<Streamable["serializer"]>,
  { query }: Streamable,
): ResultFormat {
  return (context, write) => {
    const out = serializer(context, query.output);
    return {
      out,
      flush() {},
      breakOff() {},
      finish() {
        const text = out.finish();
        // An `xsl:result-document` may have made the principal result, in a format of its own.
        const parameters = context.state(RESULTS).written.get("") ?? out.parameters;
        const { encoding = "UTF-8", method } = parameters ?? {};
        const isOpen = method !== "text" && text !== "" && !text.endsWith("\n");
        write(encode(isOpen ? `${text}\n` : text, encoding));
      },
    };
  };
}
