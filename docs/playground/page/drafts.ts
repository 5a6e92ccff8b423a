// The browser's own database keeps what has been typed, whatever its size. Nothing leaves the browser.
import { type Workspace, workspaceOf } from "../workspace.js";

/** What tells a draft from the others in a list. */
export interface DraftSummary {
  readonly id: string;
  readonly time: number;
  readonly title: string;
}

const [SUMMARIES, PARTS] = ["summaries", "parts"];
const MOST_DRAFTS = 20;

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error);
  });
}

async function openDatabase(): Promise<IDBDatabase> {
  const request = indexedDB.open("xqc-playground");
  request.onupgradeneeded = (): void => {
    request.result.createObjectStore(SUMMARIES, { keyPath: "id" });
    request.result.createObjectStore(PARTS);
  };
  return settled(request);
}

const partsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

/** A browser may refuse to store anything, and then there are no drafts. */
export class Drafts {
  private constructor(private readonly database: IDBDatabase | undefined) {}

  static async open(): Promise<Drafts> {
    return new Drafts(await openDatabase().catch(() => undefined));
  }

  /** Writes the parts that are not as in `saved`, so that typing a query does not copy a large input. */
  save(id: string, workspace: Workspace, saved: Workspace | undefined): void {
    const transaction = this.database?.transaction([SUMMARIES, PARTS], "readwrite");
    const earlier = new Map(Object.entries(saved ?? {}));
    for (const [name, value] of Object.entries(workspace)) {
      if (earlier.get(name) !== value) transaction?.objectStore(PARTS).put([name, value], [id, name]);
    }
    const title = (workspace.query.trim() || workspace.input).slice(0, 200).replace(/\s+/g, " ").slice(0, 48);
    transaction?.objectStore(SUMMARIES).put({ id, time: Date.now(), title } satisfies DraftSummary);
    transaction?.commit();
  }

  async load(id: string): Promise<Workspace | undefined> {
    const request = this.database?.transaction(PARTS).objectStore(PARTS).getAll(partsOf(id));
    const parts = request === undefined ? [] : await settled(request).catch(() => []);
    return parts.length === 0 ? undefined : workspaceOf(Object.fromEntries(parts));
  }

  /** The newest first. The oldest are dropped. */
  async list(): Promise<DraftSummary[]> {
    const transaction = this.database?.transaction([SUMMARIES, PARTS], "readwrite");
    if (transaction === undefined) return [];
    const summaries: DraftSummary[] = await settled(transaction.objectStore(SUMMARIES).getAll()).catch(() => []);
    for (const { id } of summaries.sort((left, right) => right.time - left.time).splice(MOST_DRAFTS)) {
      transaction.objectStore(SUMMARIES).delete(id);
      transaction.objectStore(PARTS).delete(partsOf(id));
    }
    return summaries;
  }
}
