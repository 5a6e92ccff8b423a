import { existsSync, type FSWatcher, statSync, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { tell } from "./standard-streams.js";
import { findTargets, type Target } from "./targets.js";

/** An editor's save is often several events. */
const SETTLE_MS = 50;

export interface BuildOutcome {
  readonly isBuilt: boolean;
  /** The files that the build read. */
  readonly files: readonly string[];
}

function stampOf(path: string): string {
  const status = statSync(path, { throwIfNoEntry: false });
  return status === undefined ? "missing" : `${status.ino} ${status.size} ${status.mtimeMs}`;
}

/** Folders are watched rather than files, since editors save by replacing a file. */
class Watcher {
  private readonly outcomes = new Map<string, BuildOutcome>();
  private readonly watchers = new Map<string, FSWatcher>();
  private stamps = new Map<string, string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly operands: readonly string[],
    private readonly build: (target: Target) => BuildOutcome,
    private readonly stop: (error: unknown) => void,
  ) {}

  update(): void {
    const { targets, folders } = findTargets(this.operands);
    this.watchFolders(folders);
    // Stamped before building, so that a change during the build is seen afterwards.
    const stamps = new Map([...targets.map(({ path }) => path), ...this.filesRead()].map((at) => [at, stampOf(at)]));
    const hasChanged = (path: string): boolean => stamps.get(path) !== this.stamps.get(path);
    const isAnyChanged = [...stamps.keys()].some(hasChanged);
    for (const target of targets) {
      const last = this.outcomes.get(target.path);
      // A failed build may have lacked a module that is there now.
      const isStale = last === undefined || (last.isBuilt ? last.files.some(hasChanged) : isAnyChanged);
      if (isStale) this.outcomes.set(target.path, this.build(target));
    }
    for (const path of this.filesRead()) stamps.set(path, stamps.get(path) ?? stampOf(path));
    this.stamps = stamps;
    this.watchFolders(this.filesRead().map(dirname));
  }

  private filesRead(): string[] {
    return [...this.outcomes.values()].flatMap(({ files }) => files);
  }

  private watchFolders(folders: readonly string[]): void {
    for (const folder of folders.map((path) => resolve(path))) {
      if (this.watchers.has(folder) || !existsSync(folder)) continue;
      const watcher = watch(folder, () => this.onChange(folder));
      this.watchers.set(folder, watcher.on("error", this.stop));
    }
  }

  private onChange(folder: string): void {
    if (!existsSync(folder)) {
      this.watchers.get(folder)?.close();
      this.watchers.delete(folder);
    }
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      try {
        this.update();
      } catch (error) {
        this.stop(error);
      }
    }, SETTLE_MS);
  }
}

/** Builds the targets, and again whenever they change. Ends only on an error that is not a query's. */
export function watchTargets(operands: readonly string[], build: (target: Target) => BuildOutcome): Promise<never> {
  return new Promise((_, reject) => {
    new Watcher(operands, build, reject).update();
    tell("Watching for changes. Press Ctrl+C to stop.");
  });
}
