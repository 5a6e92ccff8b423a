import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { RunOptions } from "../../../../runtime/run/options.js";
import { declaredEncoding } from "../../../../runtime/xml/decode.js";
import { localPathOf } from "../../module-files.js";
import type { OutputFile } from "../../pending-file.js";
import type { Arguments, Option } from "../arguments.js";
import { UsageError } from "../problems/problems.js";
import { encode } from "./declared-output.js";

export const OUT_DIR: Option = {
  name: "out-dir",
  value: "DIR",
  help: "where the other documents that a run makes go; none is written outside it",
};

const HTML_CHARSET = /<meta [^>]*charset="?([-\w]+)/i;

/** `path` within `folder`; `undefined` if it lies outside. */
function pathWithin(folder: string, path: string): string | undefined {
  const steps = relative(folder, path);
  return steps.split(sep)[0] === ".." || isAbsolute(steps) ? undefined : steps;
}

/** With the symbolic links followed, in as much of it as exists. */
function realPathOf(path: string): string {
  let existing = path;
  while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  return join(realpathSync(existing), relative(existing, path));
}

/** What is known of the module that makes the documents. */
interface DocumentMaker {
  /** An updating query's URIs start from this, so those below it go to the same place below the folder. */
  readonly baseUri?: string;
  /** Where this does not tell, the text itself does. */
  encodingOf?(uri: string): string | undefined;
}

/** Takes the other documents of one run after another, and keeps them until the run has succeeded. */
export class OutDir {
  readonly options: Pick<RunOptions, "write" | "baseOutputUri">;
  private readonly folder: string | undefined;
  private readonly files = new Map<string, OutputFile>();

  constructor(
    args: Arguments,
    private readonly maker: DocumentMaker,
  ) {
    const given = args.value(OUT_DIR);
    if (given === "") throw new UsageError("--out-dir needs a folder's name");
    this.folder = given === undefined ? undefined : resolve(given);
    const baseOutputUri = pathToFileURL(join(this.folder ?? resolve(), "/")).href;
    this.options = { write: (uri, text) => this.add(uri, text), baseOutputUri };
  }

  /** Those of the run that has just ended. */
  take(): OutputFile[] {
    const files = [...this.files.values()];
    this.files.clear();
    return files;
  }

  private add(uri: string, text: string): void {
    const path = this.pathFor(uri);
    const encoding =
      this.maker.encodingOf?.(uri) ?? declaredEncoding(text) ?? HTML_CHARSET.exec(text.slice(0, 1024))?.[1] ?? "UTF-8";
    this.files.set(path, { path: relative(".", path), text: encode(text, encoding) });
  }

  private pathFor(uri: string): string {
    const { folder } = this;
    if (folder === undefined) throw new Error("name a folder for it with --out-dir");
    const asked = localPathOf(uri, folder);
    const base = this.maker.baseUri === undefined ? undefined : localPathOf(this.maker.baseUri, ".");
    const queryFolder = base?.endsWith(sep) ? base : base && dirname(base);
    const steps = asked && (pathWithin(folder, asked) ?? (queryFolder && pathWithin(queryFolder, asked)));
    if (!steps || pathWithin(realPathOf(folder), realPathOf(join(folder, steps))) === undefined) {
      throw new Error("it is not below --out-dir");
    }
    return join(folder, steps);
  }
}
