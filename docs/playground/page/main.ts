import type { Problem, Sources } from "../messages.js";
import { CompilerPanel } from "./compiler-panel.js";
import { createEditors, setText, underline } from "./editors.js";
import { byId, notify } from "./elements.js";
import { createExampleButtons, markExample } from "./example-picker.js";
import { EXAMPLES } from "./examples.js";
import { downloadModule, onFileOpened } from "./files.js";
import { fragmentOf, sourcesIn } from "./link.js";
import { showBusy, showOutcome } from "./result-panel.js";
import { Runner } from "./runner.js";
import { connectTabs } from "./tabs.js";

const TYPING_PAUSE_MS = 150;

const runner = new Runner();
const editors = createEditors(runAfterPause);
const compilerPanel = new CompilerPanel(editors.query);
let pauseTimer: number | undefined;

function currentSources(): Sources {
  return { query: editors.query.state.doc.toString(), input: editors.input.state.doc.toString() };
}

/** Keeps the address a link to what the editors hold. False if that is too long for one. */
async function updateAddress(): Promise<boolean> {
  const fragment = await fragmentOf(currentSources());
  history.replaceState(null, "", fragment ?? location.pathname);
  return fragment !== undefined;
}

/** `onSuccess` is called if the query gives a result. */
function run(onSuccess?: () => void): void {
  clearTimeout(pauseTimer);
  const sources = currentSources();
  let warnings: readonly Problem[] = [];
  markExample(sources.query);
  showBusy("Running…");
  runner.start(
    { kind: "run", ...sources },
    {
      compiled(compilation): void {
        compilerPanel.show(compilation);
        warnings = compilation.warnings;
        underline(editors, warnings);
      },
      finished(outcome): void {
        compilerPanel.dimIfStale();
        showOutcome(outcome);
        if (outcome.kind === "failure") underline(editors, [...warnings, outcome.problem]);
        else onSuccess?.();
      },
    },
  );
}

function runAfterPause(): void {
  runner.cancel();
  compilerPanel.invalidate();
  showBusy("Running…");
  clearTimeout(pauseTimer);
  pauseTimer = setTimeout(() => {
    run();
    updateAddress();
  }, TYPING_PAUSE_MS);
}

function benchmark(): void {
  showBusy("Timing both…");
  runner.start({ kind: "benchmark", ...currentSources() }, { finished: showOutcome });
}

function openSources({ query, input }: Sources): void {
  setText(editors.query, query);
  setText(editors.input, input);
  run();
}

async function openAddress(): Promise<void> {
  const sources = await sourcesIn(location.hash);
  if (sources === undefined && location.hash !== "") notify("This link is damaged or cut short. Here is an example.");
  openSources(sources ?? EXAMPLES[0]);
}

async function copyLink(): Promise<void> {
  if (!(await updateAddress())) return notify("The input is too long for a link.");
  try {
    await navigator.clipboard.writeText(location.href);
    notify("Link copied. It holds the query and the input.");
  } catch {
    notify("Copy the link from the address bar.");
  }
}

createExampleButtons((example) => {
  openSources(example);
  updateAddress();
});
connectTabs(byId("tabs"));
onFileOpened((text) => setText(editors.input, text));
byId("benchmark").addEventListener("click", () => run(benchmark));
byId("share").addEventListener("click", copyLink);
byId("download").addEventListener("click", () => {
  if (compilerPanel.module === undefined) notify("There is no module until the query compiles.");
  else downloadModule(compilerPanel.module);
});
addEventListener("hashchange", openAddress);
openAddress();
