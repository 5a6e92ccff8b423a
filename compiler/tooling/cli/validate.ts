import type { Arguments } from "./arguments.js";
import { type BatchCommand, JOBS, runBatch } from "./batch.js";
import { COMPILE_OPTIONS } from "./compile-settings.js";
import { FileValidator, FORMAT } from "./file-validator.js";
import { type ExitStatus, FAILURE, SUCCESS, UsageError } from "./problems.js";
import { Progress } from "./progress.js";
import type { Write } from "./results.js";
import { writeReport } from "./standard-streams.js";
import { VAR } from "./variables.js";
import { DTD } from "./xml-reading.js";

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
