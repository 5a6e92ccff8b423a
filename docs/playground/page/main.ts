import { MAIN_FILES, type Workspace } from "../workspace.js";
import { Drafts } from "./drafts.js";
import { byId, copyText, notify } from "./elements.js";
import { FIRST_EXAMPLE } from "./examples/index.js";
import { withFiles } from "./file-roles.js";
import { download, onFilesOpened } from "./files.js";
import { Journal } from "./journal.js";
import { inLanguage } from "./language-switch.js";
import { fragmentOf } from "./link.js";
import { Pickers } from "./pickers.js";
import { Workbench } from "./workbench.js";

async function copyLink(workspace: Workspace): Promise<void> {
  const whole = await fragmentOf(workspace);
  const fragment = whole ?? (await fragmentOf({ ...workspace, input: "", files: [] }));
  if (fragment === undefined) return notify("The query is too long for a link.");
  history.replaceState(history.state, "", fragment);
  const content = whole === undefined ? "It holds only the query: the rest is too long." : "It holds all that is here.";
  notify(`${(await copyText(location.href)) ? "Link copied." : "Copy the link from the address bar."} ${content}`);
}

function connectButtons(bench: Workbench): void {
  byId("benchmark").addEventListener("click", () => bench.benchmark());
  byId("stop").addEventListener("click", () => bench.stop());
  byId("share").addEventListener("click", () => copyLink(bench.workspace));
  byId("download").addEventListener("click", () => {
    if (bench.compiler.module === undefined) notify("There is no module until the query compiles.");
    else download(`${MAIN_FILES[bench.workspace.language]}.js`, bench.compiler.module);
  });
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    bench.run();
  };
  addEventListener("keydown", onKey, true);
}

function start(drafts: Drafts): void {
  const journal = new Journal(drafts);
  const bench = new Workbench({ settled, replace: (workspace) => replace(workspace, true) });
  const pickers = new Pickers({
    language: (language) => replace(inLanguage(language, bench.workspace), false),
    example(workspace): void {
      if (bench.isEdited) notify("Your work is kept. Go back to return to it.");
      replace(workspace, false);
    },
    draft: async (id) => replace((await drafts.load(id)) ?? bench.workspace, false, id),
  });

  function settled(): void {
    pickers.show(bench.workspace);
    journal.record(bench.workspace, bench.isEdited);
    drafts.list().then((summaries) => pickers.listDrafts(summaries));
  }

  function replace(workspace: Workspace, isEdited: boolean, draftId?: string): void {
    journal.record(bench.workspace, bench.isEdited);
    journal.turnPage(draftId);
    bench.open(workspace, isEdited);
  }

  async function restore(): Promise<void> {
    const workspace = await journal.restore();
    if (workspace === undefined && location.hash !== "")
      notify("This link is damaged or cut short. Here is an example.");
    bench.open(workspace ?? FIRST_EXAMPLE, false);
  }

  connectButtons(bench);
  onFilesOpened((files, isInput) =>
    replace(isInput ? { ...bench.workspace, input: files[0].text } : withFiles(bench.workspace, files), true),
  );
  // What was typed since the last pause is saved before the page goes.
  const save = (): Promise<void> => journal.record(bench.workspace, bench.isEdited);
  addEventListener("beforeunload", save);
  document.addEventListener("visibilitychange", save);
  addEventListener("popstate", () => {
    journal.keepDraft(bench.workspace, bench.isEdited);
    restore();
  });
  restore();
}

Drafts.open().then(start);
