import { invokerOf } from "../items/function.js";
import { isCallable, type MapItem } from "../items/item.js";
import { createMap } from "../items/map.js";
import type { Sequence } from "../items/sequence.js";
import { resourceUri } from "../resources/resources.js";
import type { DynamicContext } from "../run/context.js";
import { createSerializer } from "../serialize/serializer.js";
import { ANY_SEQUENCE, type ItemType } from "../types/sequence-type.js";
import { RESULTS } from "../xslt/output/results.js";
import { itemsOf, nestedContext, runNested } from "./nested-run.js";
import { Options } from "./options.js";
import type { Program, ProgramSource } from "./programs.js";
import {
  checkProcessor,
  type DeliveryFormat,
  deliveryFormatOf,
  invocationOf,
  outputOf,
  stylesheetOf,
} from "./transform-options.js";

const POST_PROCESS: ItemType = {
  kind: "function",
  signature: {
    parameters: [{ item: { kind: "atomic", name: "string" }, occurrence: "" }, ANY_SEQUENCE],
    result: ANY_SEQUENCE,
  },
};

/** `fn:transform`. */
export function transform(
  context: DynamicContext,
  baseUri: string | undefined,
  programs: ProgramSource,
  map: MapItem,
): MapItem {
  const options = new Options(map);
  checkProcessor(options);
  const request = stylesheetOf(options, baseUri);
  const format = deliveryFormatOf(options);
  const postProcess = options.item("post-process", POST_PROCESS);
  const outputUri = options.string("base-output-uri");
  const baseOutputUri = outputUri === undefined ? undefined : resourceUri(outputUri, baseUri, "FOXT0002");
  const results = new Map<string, Sequence>([[baseOutputUri ?? "output", []]]);
  const { input, start } = invocationOf(options);
  const nested = nestedContext(context, input, {
    ...start,
    ...(options.boolean("enable-messages") === false && { message: () => {} }),
    ...(options.boolean("enable-trace") === false && { trace: () => {} }),
    baseOutputUri,
    output: outputOf(options, format),
    write: (uri, text) => results.set(uri, [text]),
  });
  if (format !== "serialized") nested.state(RESULTS).deliver = (uri, items) => results.set(uri, items);
  const program = programs.programFor(request, context);
  const principal = runNested(program.query, nested, () => principalResult(program, nested, format));
  results.set(baseOutputUri ?? "output", principal);
  const keys = [...results.keys()];
  const values = [...results].map(([key, value]) =>
    postProcess !== undefined && isCallable(postProcess) ? invokerOf(postProcess)([key], value) : value,
  );
  return createMap(keys, values);
}

function principalResult(
  { query, serializer = createSerializer }: Program,
  context: DynamicContext,
  format: DeliveryFormat,
): Sequence {
  if (format !== "serialized") return itemsOf(query, context);
  const out = serializer(context, query.output);
  query.evaluate(context, out);
  return [out.finish()];
}
