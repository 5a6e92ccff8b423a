import { existsSync, type FSWatcher, realpathSync, statSync, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { systemErrorCode } from "../../system-errors.js";
import { tell } from "../standard-streams.js";
import { findTargets, type Outcome, processTargets, type Target, type TargetWork } from "./targets.js";

/** An editor's save is often several events. */
const SETTLE_MS = 50;

function isGone(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR"].includes(systemErrorCode(error) ?? "");
}

/** `undefined` if a file went away while `work` looked at it. */
function unlessGone<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!isGone(error)) throw error;
    return undefined;
  }
}

function stampOf(path: string): string {
  const status = unlessGone(() => statSync(path));
  return status === undefined ? "missing" : `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}`;
}

/** Where a missing folder will appear. */
function nearestExisting(folder: string): string {
  return existsSync(folder) || dirname(folder) === folder ? folder : nearestExisting(dirname(folder));
}

/** A symbolic link changes in its own folder, and its content in that of its target. */
function foldersOf(file: string): string[] {
  return [dirname(file), dirname(unlessGone(() => realpathSync(file)) ?? file)];
}

/** Folders are watched rather than files, since editors save by replacing a file. */
class Watcher {
  private readonly outcomes = new Map<string, Outcome>();
  private watchers: FSWatcher[] = [];
  private stamps = new Map<string, string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly operands: readonly string[],
    private readonly work: TargetWork,
    private readonly stop: (error: unknown) => void,
  ) {}

  update(): void {
    const { targets, folders } = findTargets(this.operands);
    const files = [...targets.map(({ path }) => path), ...this.filesRead()];
    this.watchOnly([...folders, ...files.flatMap(foldersOf)]);
    // Stamped before building, so that a change during the build is seen afterwards.
    const stamps = new Map(files.map((path) => [path, stampOf(path)]));
    const hasChanged = (path: string): boolean => stamps.get(path) !== this.stamps.get(path);
    const isAnyChanged = files.some(hasChanged);
    const isStale = ({ path }: Target): boolean => {
      const last = this.outcomes.get(path);
      // A failed build may have lacked a module that is there now.
      return last === undefined || (last.succeeded ? last.files.some(hasChanged) : isAnyChanged);
    };
    processTargets(targets.filter(isStale), this.work, this.outcomes);
    for (const path of this.filesRead()) stamps.set(path, stamps.get(path) ?? stampOf(path));
    this.stamps = stamps;
    this.watchOnly([...folders, ...[...stamps.keys()].flatMap(foldersOf)]);
    // What appeared before its folder was watched sent no event.
    const now = findTargets(this.operands);
    const isBehind = now.folders.length !== folders.length || now.targets.some(({ path }) => !stamps.has(path));
    if (isBehind) this.schedule();
  }

  private filesRead(): string[] {
    return [...this.outcomes.values()].flatMap(({ files }) => files);
  }

  /** A watcher stays with a folder that is deleted, and nothing tells that from a new one, so all are made anew. */
  private watchOnly(folders: readonly string[]): void {
    const earlier = this.watchers;
    const existing = new Set(folders.map((folder) => nearestExisting(resolve(folder))));
    this.watchers = [...existing].flatMap((folder) => {
      const watcher = unlessGone(() => watch(folder, () => this.schedule()));
      if (watcher === undefined) this.schedule();
      return watcher?.on("error", () => this.schedule()) ?? [];
    });
    for (const watcher of earlier) watcher.close();
  }

  private schedule(): void {
    // A busy neighbour in a watched folder must not put the build off for ever.
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      try {
        this.update();
      } catch (error) {
        if (isGone(error)) this.schedule();
        else this.stop(error);
      }
    }, SETTLE_MS);
  }
}

/** Builds the targets, and again whenever they change. Ends only on an error that is not a query's. */
export function watchTargets(operands: readonly string[], work: TargetWork): Promise<never> {
  return new Promise((_, reject) => {
    new Watcher(operands, work, reject).update();
    tell("Watching for changes. Press Ctrl+C to stop.");
  });
}
