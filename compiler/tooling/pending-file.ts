import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { noteDraft, withoutInterruption } from "./drafts.js";
import { writing } from "./system-errors.js";

let draftCount = 0;

/** Readies a draft to take an old file's place: a crash after the rename must not leave it empty. */
function succeed(descriptor: number, old: Stats): void {
  // The mode that it was opened with went through the umask.
  const steps = [() => fchownSync(descriptor, old.uid, old.gid), () => fchmodSync(descriptor, old.mode)];
  for (const step of steps) {
    try {
      step();
    } catch {
      // Only root may give a file away, and some file systems have no modes.
    }
  }
  fsyncSync(descriptor);
}

/** A file that appears whole or not at all: it is written beside its place, and renamed when it is complete. */
export class PendingFile {
  private place: string;
  /** `undefined` for a device or a pipe, which is written in place: a rename would replace it. */
  private draftPath: string | undefined;
  private descriptor: number | undefined;
  private replaces: Stats | undefined;

  constructor(private readonly path: string) {
    this.place = path;
    writing(path, () => this.open());
  }

  /** Replaces all the files in one go, which Ctrl+C does not cut short. */
  static commitAll(files: readonly PendingFile[]): void {
    for (const file of files) file.close();
    withoutInterruption(() => {
      for (const file of files) writing(file.path, () => file.endDraft((draft) => renameSync(draft, file.place)));
    });
  }

  write(data: string | Uint8Array): void {
    const { descriptor } = this;
    if (descriptor !== undefined) writing(this.path, () => writeFileSync(descriptor, data));
  }

  /** Ends the writing, so that many files can wait for their commit. */
  close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor === undefined) return;
    writing(this.path, () => {
      try {
        if (this.replaces !== undefined) succeed(descriptor, this.replaces);
      } finally {
        closeSync(descriptor);
      }
    });
  }

  commit(): void {
    PendingFile.commitAll([this]);
  }

  /** Does nothing after `commit`. */
  discard(): void {
    try {
      this.replaces = undefined;
      this.close();
    } finally {
      this.endDraft((draft) => rmSync(draft, { force: true }));
    }
  }

  private open(): void {
    const existing = statSync(this.path, { throwIfNoEntry: false });
    if (existing !== undefined && !existing.isFile()) {
      this.descriptor = openSync(this.path, "w");
      return;
    }
    if (existing !== undefined) this.place = realpathSync(this.path);
    mkdirSync(dirname(this.place), { recursive: true });
    const draftPath = join(dirname(this.place), `.xqc-${process.pid}-${threadId}-${++draftCount}.tmp`);
    withoutInterruption(() => {
      this.descriptor = openSync(draftPath, "wx", existing?.mode);
      this.draftPath = draftPath;
      noteDraft(draftPath, true);
    });
    this.replaces = existing;
  }

  private endDraft(end: (draftPath: string) => void): void {
    if (this.draftPath === undefined) return;
    end(this.draftPath);
    noteDraft(this.draftPath, false);
    this.draftPath = undefined;
  }
}

export interface OutputFile {
  readonly path: string;
  readonly text: string | Uint8Array;
}

/** Replaces none of the files until all of them are written. */
export function writeFilesWhole(files: readonly OutputFile[]): void {
  const pending: PendingFile[] = [];
  try {
    for (const { path, text } of files) {
      const file = new PendingFile(path);
      pending.push(file);
      file.write(text);
      file.close();
    }
    PendingFile.commitAll(pending);
  } finally {
    for (const file of pending) file.discard();
  }
}
