import { QName } from "../atomic/qname.js";
import type { Sequence } from "../items/sequence.js";
import { NodeOutput } from "../output/node-output.js";
import type { Output } from "../output/output.js";
import type { PathMap } from "../projection/path-map.js";
import type { Projection } from "../projection/projection.js";
import { readRecords } from "../projection/read-records.js";
import type { SerializerFactory } from "../query/entry-points.js";
import type { Query } from "../query/query.js";
import type { DynamicContext } from "../run/context.js";
import type { RunOptions } from "../run/options.js";
import { createContext, within } from "../run/run.js";
import type { NodeItem } from "../tree/node-item.js";
import type { ChunkSource } from "../xml/chunks.js";
import type { ParserOptions } from "../xml/options.js";
import { parseXmlStream } from "../xml/parse-xml-stream.js";
import { Reducer, type Reduction } from "./reducers.js";
import { SplitOutput } from "./split-output.js";

export type StreamOptions = RunOptions;

/** A part of a query that is run with each record's own small document as its input. */
export interface RecordPart {
  evaluate(context: DynamicContext, out: Output): void;
  /** What sums its items up. Without one, they go straight to the result, and it is the only part. */
  readonly reducer?: Reduction;
}

/** A query that works record by record. */
export interface RecordPlan {
  readonly paths: PathMap;
  readonly parts: readonly RecordPart[];
  /** The rest of the query, given a value for each part. */
  finish(context: DynamicContext, out: Output, values: readonly Sequence[]): void;
}

/** What a query needs to read its input in chunks. */
export interface Streamable {
  /** For a language whose output declarations mean something else than XQuery's. */
  readonly serializer?: SerializerFactory;
  readonly query: Query;
  readonly projection: Projection;
  readonly plan?: RecordPlan;
}

/** Takes one batch of records after another, then writes what remains. */
interface RecordRun {
  /** Says whether more records are wanted. */
  read(record: NodeItem): boolean;
  finish(): void;
}

function writingRun(plan: RecordPlan, context: DynamicContext, out: Output): RecordRun {
  const mark = new QName("", "records");
  const around = new SplitOutput(out, mark);
  plan.finish(context, around, [[mark]]);
  return {
    read(record) {
      context.contextItem = record;
      plan.parts[0].evaluate(context, out);
      return true;
    },
    finish: () => around.resume(),
  };
}

function reducingRun(plan: RecordPlan, context: DynamicContext, out: Output): RecordRun {
  const reducers = plan.parts.map(({ reducer = "count" }) => new Reducer(reducer, context));
  return {
    read(record) {
      context.contextItem = record;
      let wantsMore = false;
      for (let index = 0; index < reducers.length; index++) {
        const reducer = reducers[index];
        if (reducer.wanted <= 0) continue;
        const results = new NodeOutput(context, reducer.wanted);
        plan.parts[index].evaluate(context, results);
        for (const item of results.items) reducer.add(item);
        wantsMore ||= reducer.wanted > 0;
      }
      return wantsMore;
    },
    finish: () =>
      plan.finish(
        context,
        out,
        reducers.map((reducer) => reducer.result()),
      ),
  };
}

export interface ReadingOptions extends ParserOptions {
  /** Goes on to check the rest of the input after the result is complete. */
  readonly readsToEnd?: boolean;
}

/** Runs a query on chunks of XML. It pauses whenever more of the result may have been written to `out`. */
export async function* writeStream(
  { query, projection, plan }: Streamable,
  chunks: ChunkSource,
  context: DynamicContext,
  out: Output,
  options: ReadingOptions = {},
): AsyncGenerator<void, void> {
  const step = <T>(work: () => T): T => within(context, query.locate, work);
  if (plan === undefined) {
    context.contextItem = (await parseXmlStream(chunks, { ...options, projection })).xqcItem;
    yield step(() => query.evaluate(context, out));
    return;
  }
  const run = step(() => (plan.parts[0].reducer === undefined ? writingRun : reducingRun)(plan, context, out));
  let isFinished = false;
  for await (const batch of readRecords(chunks, plan.paths, options)) {
    if (isFinished) continue;
    try {
      isFinished = !step(() => batch.every((record) => run.read(record)));
      if (isFinished) step(() => run.finish());
    } finally {
      // The results before an error come before that error.
      yield;
    }
    if (isFinished && !options.readsToEnd) return;
  }
  if (!isFinished) yield step(() => run.finish());
}

/** A module's `stream`. */
export async function* runStream(
  streamable: Streamable,
  chunks: ChunkSource,
  options?: StreamOptions,
): AsyncGenerator<unknown, void> {
  const { query } = streamable;
  const context = createContext(undefined, options);
  const out = new NodeOutput(context);
  const parser = { resolveEntity: options?.resolveEntity, ...options?.parser };
  for await (const _pause of writeStream(streamable, chunks, context, out, parser)) {
    yield* within(context, query.locate, () => out.items.splice(0).map((item) => query.toHost(item, context)));
  }
}
