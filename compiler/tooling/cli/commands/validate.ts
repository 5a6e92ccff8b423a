import type { Arguments } from "../arguments.js";
import { type BatchCommand, JOBS, runBatch } from "../jobs/batch.js";
import { FileValidator, FORMAT } from "../jobs/file-validator.js";
import { Progress } from "../output/progress.js";
import type { Write } from "../output/results.js";
import { type ExitStatus, FAILURE, SUCCESS, UsageError } from "../problems/problems.js";
import { COMPILE_OPTIONS } from "../settings/compile-settings.js";
import { VAR } from "../settings/variables.js";
import { DTD } from "../settings/xml-reading.js";
import { writeReport } from "../standard-streams.js";

async function validateFiles(args: Arguments): Promise<ExitStatus> {
  if (args.operands.length < 2) throw new UsageError("give a schema, and then the files to validate");
  const progress = new Progress(writeReport);
  const write: Write = (data) => progress.writeOutput(data);
  try {
    return (await runBatch(validateCommand, args, write, progress)) ? SUCCESS : FAILURE;
  } finally {
    progress.clear();
  }
}

export const validateCommand: BatchCommand = {
  name: "validate",
  operands: "RULES.sch FILE...",
  summary: "Validates each file with a Schematron schema, and prints a finding a line.",
  examples: [
    "xqc validate rules.sch invoices/*.xml",
    "xqc validate rules.sch article.xml --phase errors --format svrl",
  ],
  options: [FORMAT, JOBS, DTD, VAR, ...COMPILE_OPTIONS],
  execute: validateFiles,
  startWork: (args, destination) => new FileValidator(args, destination),
};
