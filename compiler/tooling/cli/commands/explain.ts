import { explain } from "../../../index.js";
import type { Arguments } from "../arguments.js";
import type { Command } from "../command.js";
import { type ExitStatus, SUCCESS, UsageError } from "../problems/problems.js";
import { inputOperandsOf, QUERY_OPTIONS, querySourceOf } from "../settings/query-source.js";
import { writeOutput } from "../standard-streams.js";

export const explainCommand: Command = {
  name: "explain",
  operands: "QUERY.xq | -e TEXT",
  summary: "Prints the optimized expression tree with its static types, and the rewrites applied.",
  examples: ["xqc explain -e 'count(//line[quantity > 10]) gt 0'", "xqc explain report.xq --no-optimize"],
  options: QUERY_OPTIONS,
  execute(args: Arguments): ExitStatus {
    if (inputOperandsOf(args).length > 0) throw new UsageError("explain takes one query and no input");
    const { text, options } = querySourceOf(args);
    writeOutput(`${explain(text, options).trimEnd()}\n`);
    return SUCCESS;
  },
};
