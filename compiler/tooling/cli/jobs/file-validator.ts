import { XQueryError } from "../../../../runtime/errors/errors.js";
import type { RunOptions } from "../../../../runtime/run/options.js";
import type { Validator } from "../../../../runtime/schematron/evaluate.js";
import type { Finding } from "../../../../runtime/schematron/findings.js";
import { reportAsSvrl } from "../../../../runtime/schematron/svrl.js";
import { runValidate } from "../../../../runtime/schematron/validate.js";
import { parseXmlStream } from "../../../../runtime/xml/parse-xml-stream.js";
import { analyze, loadValidator } from "../../../pipeline.js";
import type { Arguments, Option } from "../arguments.js";
import { type OnRead, openInput } from "../input/input-chunks.js";
import { inputName, parserOptionsOf, STANDARD_INPUT_PATH } from "../input/inputs.js";
import { NamespaceWatch } from "../problems/namespace-hint.js";
import { reportError, type SourceLookup, UsageError } from "../problems/problems.js";
import { querySourceOf } from "../settings/query-source.js";
import { runSettingsOf } from "../settings/run-settings.js";
import type { Destination, FileWork } from "./batch.js";

const FORMATS = ["text", "json", "svrl"];

export const FORMAT: Option = { name: "format", value: "NAME", help: `${FORMATS.join(", ")} (default: text)` };

function lineOf(file: string, { line = 1, column = 1, severity, id, message, test }: Finding): string {
  return `${file}:${line}:${column}: ${severity} ${id === undefined ? "" : `[${id}] `}${message || test}\n`;
}

/** The schema of `xqc validate`, compiled once for all the files. */
export class FileValidator implements FileWork {
  private readonly format: string;
  private readonly validator: Validator;
  private readonly namespaces: NamespaceWatch;
  private readonly sourceOf: SourceLookup;
  private readonly options: RunOptions;

  constructor(
    args: Arguments,
    private readonly destination: Destination,
  ) {
    this.format = args.value(FORMAT) ?? "text";
    if (!FORMATS.includes(this.format)) {
      throw new UsageError(`--format is one of ${FORMATS.join(", ")}; not "${this.format}"`);
    }
    const { text, options, sourceOf } = querySourceOf(args, "schematron");
    const [validator, module] = analyze(
      text,
      options,
      (analyzed) => [loadValidator(analyzed, "compiler"), analyzed.module] as const,
    );
    this.validator = validator;
    this.namespaces = new NamespaceWatch(module, destination.tell, "schematron");
    this.sourceOf = sourceOf;
    this.options = runSettingsOf(args, destination.tell);
  }

  /** Whether the file could be read, and is valid. */
  async run(path = STANDARD_INPUT_PATH, onRead: OnRead = () => {}): Promise<boolean> {
    const { valid, report } = await this.reportOn(path, onRead);
    if (report !== "") this.destination.write(report);
    return valid;
  }

  private async reportOn(path: string, onRead: OnRead): Promise<{ valid: boolean; report: string }> {
    const { format, validator, options } = this;
    const file = inputName(path);
    try {
      const parserOptions = { ...parserOptionsOf(path, this.options.parser), locations: format !== "svrl" };
      const document = await parseXmlStream(this.namespaces.watch(await openInput(path, onRead)), parserOptions);
      if (format === "svrl") {
        const { valid, svrl } = reportAsSvrl(validator, document, options);
        return { valid, report: `${svrl}\n` };
      }
      const { valid, findings } = runValidate(validator, document, options);
      if (format === "text") return { valid, report: findings.map((finding) => lineOf(file, finding)).join("") };
      const plain = findings.map((finding) => ({ ...finding, node: undefined }));
      return { valid, report: `${JSON.stringify({ file, valid, findings: plain })}\n` };
    } catch (thrown) {
      reportError(thrown, { subject: file, sourceOf: this.sourceOf, tell: this.destination.tell });
      const code = thrown instanceof XQueryError ? thrown.code : "FODC0002";
      const error = { code, message: thrown instanceof Error ? thrown.message : String(thrown) };
      return {
        valid: false,
        report: format === "json" ? `${JSON.stringify({ file, valid: false, error, findings: [] })}\n` : "",
      };
    }
  }
}
