// Whatever replaces a person's work starts a new entry of the browser's history, so Back brings the work back.
import { sizeOf, type Workspace, workspaceOf } from "../workspace.js";
import type { Drafts } from "./drafts.js";
import { fragmentOf, workspaceIn } from "./link.js";

/** What an entry of the history holds. A large input and large files are only in its draft. */
interface Entry {
  readonly id: string;
  readonly workspace: Workspace;
  readonly isWhole: boolean;
}

/** In characters. More would slow typing, since the entry and its address are written at each pause. */
const LARGEST_ENTRY = 200_000;

/** A reload may lose an entry that was written just before it, so the tab keeps a copy of the latest. */
const LATEST = "xqc-playground";

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

function entryOf(id: string, workspace: Workspace): Entry {
  const isWhole = sizeOf(workspace) <= LARGEST_ENTRY;
  return { id, isWhole, workspace: isWhole ? workspace : { ...workspace, input: "", files: [] } };
}

function attempt(change: () => void): void {
  try {
    change();
  } catch {
    // A browser may refuse storage, and Safari limits how often a page changes its history.
  }
}

function presentEntry(isReload: boolean): Entry | null {
  let entry: Entry | null = history.state;
  attempt(() => {
    if (isReload) entry = JSON.parse(sessionStorage.getItem(LATEST) ?? "null") ?? entry;
  });
  return entry;
}

function wasReloaded(): boolean {
  const [navigation] = performance.getEntriesByType("navigation");
  return navigation instanceof PerformanceNavigationTiming && navigation.type === "reload";
}

export class Journal {
  private id = newId();
  private recorded: Workspace | undefined;
  private saved: Workspace | undefined;
  /** Until an entry has been read, what the page shows is not its own. */
  private isRestoring = true;
  private isFirstRestore = true;

  constructor(private readonly drafts: Drafts) {}

  /** That of the present entry of the history, or of the link in the address. */
  async restore(): Promise<Workspace | undefined> {
    const entry = presentEntry(this.isFirstRestore && wasReloaded());
    this.isFirstRestore = false;
    this.id = entry?.id ?? newId();
    this.saved = undefined;
    this.recorded = undefined;
    this.isRestoring = true;
    const workspace = entry === null ? await workspaceIn(location.hash) : await this.workspaceOf(entry);
    this.isRestoring = false;
    return workspace;
  }

  private async workspaceOf(entry: Entry): Promise<Workspace> {
    const draft = entry.isWhole ? undefined : await this.drafts.load(entry.id);
    return workspaceOf({ ...entry.workspace, ...(draft && { input: draft.input, files: draft.files }) });
  }

  /** What is recorded from now on goes to a new entry. `id` is that of a draft to go on with. */
  turnPage(id = newId()): void {
    this.id = id;
    this.saved = undefined;
    this.recorded = undefined;
    attempt(() => history.pushState(null, ""));
  }

  /** An example that has not been changed needs no draft. */
  keepDraft(workspace: Workspace, isOwn: boolean): void {
    if (workspace === this.saved || !(isOwn || sizeOf(workspace) > LARGEST_ENTRY)) return;
    this.drafts.save(this.id, workspace, this.saved);
    this.saved = workspace;
  }

  async record(workspace: Workspace, isOwn: boolean): Promise<void> {
    if (workspace === this.recorded || this.isRestoring) return;
    this.recorded = workspace;
    const entry = entryOf(this.id, workspace);
    this.keepDraft(workspace, isOwn);
    attempt(() => history.replaceState(entry, ""));
    attempt(() => sessionStorage.setItem(LATEST, JSON.stringify(entry)));
    const address = (await fragmentOf(entry.workspace)) ?? location.pathname;
    if (this.recorded === workspace) attempt(() => history.replaceState(entry, "", address));
  }
}
