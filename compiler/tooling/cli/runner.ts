import { XQueryError } from "../../../runtime/errors.js";
import type { RunOptions } from "../../../runtime/run/options.js";
import { XmlNode } from "../../../runtime/tree/native/xml-node.js";
import type { NameTest } from "../../../runtime/tree/tree.js";
import type { XmlLimits } from "../../../runtime/xml/options.js";
import { bindModule } from "../../analyze/bind/index.js";
import { interpret, type PreparedQuery, prepare } from "../../index.js";
import type { Arguments, Option } from "./arguments.js";
import { limitsOf } from "./compile-settings.js";
import { inputName, readInput } from "./inputs.js";
import { namespaceHint, soughtNames } from "./namespace-hint.js";
import { reportError, UsageError } from "./problems.js";
import { type QuerySource, querySourceOf } from "./query-source.js";
import { type ResultWriter, serializingWriter, type Write, writeJson, writeLines } from "./results.js";
import { runSettingsOf } from "./run-settings.js";
import { tell } from "./standard-streams.js";

export const JSON_OUTPUT: Option = { name: "json", help: "print the result as one JSON array" };
export const INTERPRET: Option = { name: "interpret", help: "use the interpreter, and generate no code" };

/** The query of `xqc run`, compiled once for all its inputs. */
export class Runner {
  private readonly source: QuerySource;
  private readonly query: PreparedQuery;
  private readonly options: RunOptions;
  private readonly limits: XmlLimits;
  private readonly writeResult: ResultWriter;
  /** Emptied once a hint is given, as one is enough for a run. */
  private namesToWatch: readonly NameTest[];

  constructor(args: Arguments) {
    this.source = querySourceOf(args);
    this.options = runSettingsOf(args);
    this.limits = limitsOf(args);
    const { text, options } = this.source;
    const module = bindModule(text, options);
    if (module.body === undefined) {
      throw new UsageError(`${options.filename} is a library module: import it from a query, or build it`);
    }
    this.query = args.has(INTERPRET) ? interpret(text, options) : prepare(text, options);
    this.namesToWatch = soughtNames(module);
    const declaresOutput = Object.keys(module.output).length > 0;
    const writeText = declaresOutput ? serializingWriter(module.output.encoding) : writeLines;
    this.writeResult = args.has(JSON_OUTPUT) ? writeJson : writeText;
  }

  /** Runs the query on a file, or with no context item. Reports an error, and returns whether there was none. */
  run(path: string | undefined, write: Write): boolean {
    try {
      const input = path === undefined ? undefined : readInput(path, this.limits);
      if (input instanceof XmlNode) this.hintAtNamespaces(input);
      this.writeResult(this.query, input, this.options, write);
      return true;
    } catch (error) {
      reportError(error, { subject: path === undefined ? undefined : inputName(path), sourceOf: this.source.sourceOf });
      if (error instanceof XQueryError && error.code === "XPDY0002") hintAtAbsentValue(error, path);
      return false;
    }
  }

  private hintAtNamespaces(document: XmlNode): void {
    const hint = namespaceHint(this.namesToWatch, document.xqcItem);
    if (hint === undefined) return;
    tell(hint);
    this.namesToWatch = [];
  }
}

function hintAtAbsentValue({ message }: XQueryError, path: string | undefined): void {
  const variable = /supplied for \$(\S+)/.exec(message)?.[1];
  if (variable !== undefined) tell(`hint: set it with --var ${variable}=VALUE`);
  else if (path === undefined) tell("hint: name an input file after the query, or - for standard input");
}
