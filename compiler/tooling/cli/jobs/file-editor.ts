import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { EditOptions } from "../../../../runtime/query/update-entry-points.js";
import { evidentEncoding } from "../../../../runtime/xml/decode.js";
import { unifiedDiff } from "../../../diff/unified-diff.js";
import type { Module } from "../../../expression/module.js";
import type { PreparedUpdate } from "../../../prepared-query.js";
import { type OutputFile, writeFilesWhole } from "../../pending-file.js";
import type { Arguments, Option } from "../arguments.js";
import { isPacked, type OnRead, openInput } from "../input/input-chunks.js";
import { formatOf, inputName, parseJson, parserOptionsOf, STANDARD_INPUT_PATH } from "../input/inputs.js";
import { OutDir } from "../output/out-dir.js";
import { NamespaceWatch } from "../problems/namespace-hint.js";
import { reportError, UsageError } from "../problems/problems.js";
import { inputOperandsOf, type QuerySource } from "../settings/query-source.js";
import { runSettingsOf } from "../settings/run-settings.js";
import type { Destination, FileWork } from "./batch.js";

export const IN_PLACE: Option = { name: "in-place", help: "for an updating query: replace each file that it changes" };
export const DIFF: Option = { name: "diff", help: "for an updating query: print a unified diff, and write nothing" };
export const NO_LAYOUT: Option = { name: "no-layout", help: "for an updating query: add and remove no line breaks" };

/** Bytes in any other encoding are compared and shown as they are, so that `patch` can apply the diff. */
function diffOf(name: string, before: Uint8Array, after: Uint8Array): string | Uint8Array {
  const encoding = evidentEncoding(before);
  if (encoding?.startsWith("UTF-16")) {
    const decoder = new TextDecoder(encoding);
    return unifiedDiff(name, decoder.decode(before), decoder.decode(after));
  }
  const asLatin1 = (data: string | Uint8Array): string => Buffer.from(data).toString("latin1");
  return Buffer.from(unifiedDiff(asLatin1(name), asLatin1(before), asLatin1(after)), "latin1");
}

/** The updating query of `xqc run`, compiled once for all its files. */
export class FileEditor implements FileWork {
  private readonly options: EditOptions;
  private readonly outDir: OutDir;
  private readonly namespaces: NamespaceWatch;

  constructor(
    private readonly args: Arguments,
    private readonly destination: Destination,
    private readonly source: QuerySource,
    module: Module,
    private readonly query: PreparedUpdate,
  ) {
    const paths = inputOperandsOf(args);
    if (args.has(IN_PLACE) && (paths.length === 0 || paths.includes(STANDARD_INPUT_PATH))) {
      throw new UsageError("--in-place needs the files to change");
    }
    if (args.has(DIFF) && paths.length === 0) throw new UsageError("--diff needs a file, or - for standard input");
    this.outDir = new OutDir(args, { baseUri: source.options.baseUri });
    const writing = args.has(DIFF) ? { write: (): void => {} } : this.outDir.options;
    this.options = { ...runSettingsOf(args, destination.tell), ...writing, layout: !args.has(NO_LAYOUT) };
    this.namespaces = new NamespaceWatch(module, destination.tell);
  }

  async run(path: string | undefined, onRead: OnRead = () => {}): Promise<boolean> {
    let output: string | Uint8Array = "";
    try {
      if (path === undefined) this.runWithoutXml(undefined);
      else output = this.runOn(path, await this.read(path, onRead));
    } catch (error) {
      this.outDir.take();
      const subject = path === undefined ? undefined : inputName(path);
      reportError(error, { subject, sourceOf: this.source.sourceOf, tell: this.destination.tell });
      return false;
    }
    if (output.length > 0) this.destination.write(output);
    return true;
  }

  private async read(path: string, onRead: OnRead): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.namespaces.watch(await openInput(path, onRead))) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  /** Gives what to print. */
  private runOn(path: string, before: Buffer): string | Uint8Array {
    const { args, options } = this;
    if (formatOf(path, before) === "json")
      return this.runWithoutXml(parseJson(before, inputName(path), this.source.options.numbers));
    const after = this.query.edit(before, { ...options, parser: parserOptionsOf(path, options.parser) });
    if (args.has(DIFF)) return diffOf(inputName(path), before, after);
    const files: OutputFile[] = this.outDir.take();
    if (args.has(IN_PLACE) && !before.equals(after)) {
      files.push({ path, text: isPacked(readFileSync(path)) ? gzipSync(after) : after });
    }
    writeFilesWhole(files);
    return args.has(IN_PLACE) ? "" : after;
  }

  /** Such a query can only make or change other documents. */
  private runWithoutXml(input: unknown): string {
    this.query.update(input, this.options);
    writeFilesWhole(this.outDir.take());
    return "";
  }
}
