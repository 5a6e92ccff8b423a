import type { DynamicContext } from "../../../../runtime/run/context.js";
import type { RunOptions } from "../../../../runtime/run/options.js";
import { createContext, within } from "../../../../runtime/run/run.js";
import { type Streamable, writeStream } from "../../../../runtime/stream/stream.js";
import { parseXmlStream } from "../../../../runtime/xml/parse-xml-stream.js";
import type { Module } from "../../../expression/module.js";
import { writeFilesWhole } from "../../pending-file.js";
import type { Arguments, Option } from "../arguments.js";
import { type Chunks, type OnRead, openInput, peek } from "../input/input-chunks.js";
import { inputIdentityTest, knownDocument, rememberDocument } from "../input/input-identity.js";
import { formatOf, inputName, isFormatEvident, parserOptionsOf, STANDARD_INPUT_PATH } from "../input/inputs.js";
import { readJsonValues } from "../input/json-input.js";
import { declaredFormat } from "../output/declared-output.js";
import { OutDir } from "../output/out-dir.js";
import { Batcher, jsonFormat, lineFormat, type ResultFormat, type ResultWriter } from "../output/results.js";
import { resultEncoding, stylesheetFormat } from "../output/stylesheet-output.js";
import { hintFor } from "../problems/hints.js";
import { NamespaceWatch } from "../problems/namespace-hint.js";
import { reportError } from "../problems/problems.js";
import type { QuerySource } from "../settings/query-source.js";
import { runSettingsOf } from "../settings/run-settings.js";
import type { Tell } from "../standard-streams.js";
import type { Destination, FileWork } from "./batch.js";

export const JSON_OUTPUT: Option = { name: "json", help: "print the result as one JSON array" };
export const INTERPRET: Option = { name: "interpret", help: "use the interpreter, and generate no code" };
export const WHOLE: Option = { name: "whole", help: "build each document whole: no streaming, no projection" };

function textFormatOf(streamable: Streamable, { output }: Module): ResultFormat {
  if (streamable.serializer !== undefined) return stylesheetFormat(streamable.serializer, streamable);
  return Object.keys(output).length > 0 ? declaredFormat(output) : lineFormat;
}

/** The query or stylesheet of `xqc run`, compiled once for all its inputs. */
export class Runner implements FileWork {
  private readonly outDir: OutDir;
  private readonly needsWhole: (path: string) => boolean;
  private readonly options: RunOptions;
  private readonly format: ResultFormat;
  private readonly namespaces: NamespaceWatch;
  private readonly results: Batcher;
  private readonly tell: Tell;
  /** The line of JSON Lines that the query is running on. */
  private line: number | undefined;
  /** That of the run in progress. */
  private context: DynamicContext = createContext(undefined, undefined);
  /** Why results can no longer be written. */
  private outputFailure: unknown;

  constructor(
    args: Arguments,
    { write, tell }: Destination,
    private readonly source: QuerySource,
    module: Module,
    private readonly streamable: Streamable,
  ) {
    this.results = new Batcher((data) => {
      try {
        write(data);
      } catch (error) {
        this.outputFailure = error;
        throw error;
      }
    });
    this.tell = tell;
    this.outDir = new OutDir(args, { encodingOf: (uri) => resultEncoding(this.context, uri) });
    this.options = {
      ...runSettingsOf(args, tell, (path) => knownDocument(this.context, path)),
      ...this.outDir.options,
    };
    this.needsWhole = args.has(WHOLE) ? () => true : inputIdentityTest(module);
    this.namespaces = new NamespaceWatch(module, tell, source.options.language);
    this.format = args.has(JSON_OUTPUT) ? jsonFormat : textFormatOf(streamable, module);
  }

  /** Runs the query on a file, or with no context item. Reports its error, and returns whether there was none. */
  async run(path: string | undefined, onRead: OnRead = () => {}): Promise<boolean> {
    try {
      try {
        if (path === undefined) this.runOnValue(undefined);
        else await this.runOnFile(path, onRead);
      } finally {
        this.results.flush();
      }
      writeFilesWhole(this.outDir.take());
      return true;
    } catch (error) {
      this.outDir.take();
      if (this.outputFailure !== undefined) throw this.outputFailure;
      this.report(error, path);
      return false;
    }
  }

  private async runOnFile(path: string, onRead: OnRead): Promise<void> {
    const [start, chunks] = await peek(await openInput(path, onRead), isFormatEvident);
    if (formatOf(path, start) === "xml") return this.runOnXml(path, chunks);
    for await (const values of readJsonValues(path, start, chunks, this.source.options.numbers)) {
      for (const { value, line } of values) {
        this.line = line;
        this.runOnValue(value);
        this.line = undefined;
      }
      this.results.flush();
    }
  }

  /** JSON's `null` is the empty sequence, so there is no item to run the query on. */
  private runOnValue(input: unknown): void {
    const writer = this.start(input);
    this.step((context) => {
      if (input !== null) this.streamable.query.evaluate(context, writer.out);
      writer.finish();
    });
  }

  private async runOnXml(path: string, chunks: Chunks): Promise<void> {
    const writer = this.start(undefined);
    try {
      for await (const _pause of this.evaluateOnXml(path, this.namespaces.watch(chunks), writer)) {
        this.step(() => writer.flush());
        // Writing blocks until the reader has taken it, and until then nothing more is read.
        this.results.flush();
      }
      this.step(() => writer.finish());
    } catch (error) {
      writer.breakOff();
      throw error;
    }
  }

  private async *evaluateOnXml(path: string, chunks: Chunks, { out }: ResultWriter): AsyncGenerator<void, void> {
    const options = parserOptionsOf(path, this.options.parser);
    if (!this.needsWhole(path)) {
      yield* writeStream(this.streamable, chunks, this.context, out, { ...options, readsToEnd: true });
      return;
    }
    const document = (await parseXmlStream(chunks, options)).xqcItem;
    this.context.contextItem = document;
    if (path !== STANDARD_INPUT_PATH) rememberDocument(this.context, path, document);
    this.step((context) => this.streamable.query.evaluate(context, out));
  }

  private start(input: unknown): ResultWriter {
    this.context = createContext(input, this.options);
    return this.step((context) => this.format(context, this.results.write));
  }

  private step<T>(work: (context: DynamicContext) => T): T {
    return within(this.context, this.streamable.query.locate, work);
  }

  private report(error: unknown, path: string | undefined): void {
    const { tell, line } = this;
    this.line = undefined;
    const subject = path === undefined ? undefined : inputName(path) + (line === undefined ? "" : `:${line}`);
    reportError(error, { subject, sourceOf: this.source.sourceOf, tell });
    const hint = hintFor(error, path !== undefined);
    if (hint !== undefined) tell(hint);
  }
}
