import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** A file that appears whole or not at all: it is written beside its place, and renamed when it is complete. */
export class PendingFile {
  private readonly path: string;
  /** `undefined` for a device or a pipe, which is written in place: a rename would replace it. */
  private readonly draftPath: string | undefined;
  private descriptor: number | undefined;

  constructor(path: string) {
    const existing = statSync(path, { throwIfNoEntry: false });
    const isRegular = existing === undefined || existing.isFile();
    this.path = existing?.isFile() ? realpathSync(path) : path;
    this.draftPath = isRegular ? join(dirname(this.path), `.${basename(this.path)}.${process.pid}.tmp`) : undefined;
    mkdirSync(dirname(this.path), { recursive: true });
    this.descriptor = openSync(this.draftPath ?? path, "w", existing?.mode);
  }

  write(data: string | Uint8Array): void {
    if (this.descriptor !== undefined) writeFileSync(this.descriptor, data);
  }

  commit(): void {
    this.close();
    if (this.draftPath !== undefined) renameSync(this.draftPath, this.path);
  }

  /** Does nothing after `commit`. */
  discard(): void {
    this.close();
    if (this.draftPath !== undefined) rmSync(this.draftPath, { force: true });
  }

  private close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

/** Replaces none of the files until all of them are written. */
export function writeFilesWhole(files: readonly OutputFile[]): void {
  const pending: PendingFile[] = [];
  try {
    for (const { path, text } of files) {
      const file = new PendingFile(path);
      pending.push(file);
      file.write(text);
    }
    for (const file of pending) file.commit();
  } finally {
    for (const file of pending) file.discard();
  }
}
