import type { Outcome, Problem, Remedy } from "../messages.js";
import { type Workspace, workspaceOf } from "../workspace.js";
import { CompilerPanel } from "./compiler-panel.js";
import { byId } from "./elements.js";
import { Fields } from "./fields.js";
import { MOST_FINDINGS, ResultPanel } from "./result-panel.js";
import { Runner } from "./runner.js";
import { SourcePanels } from "./source-panels.js";

const TYPING_PAUSE_MS = 150;
const SECONDS = { usual: 3, longer: 60, benchmark: 20 };

export interface WorkbenchListener {
  /** The typing has paused, or another workspace has been opened. */
  settled(): void;
  /** For a change that the editors cannot make in place. */
  replace(workspace: Workspace): void;
}

/** The panels, kept in step with one workspace. */
export class Workbench {
  workspace = workspaceOf({});
  /** Whether a person has changed it. */
  isEdited = false;
  private readonly runner = new Runner();
  private readonly sources = new SourcePanels((change) => this.edit(change));
  private readonly fields = new Fields(
    () => this.workspace,
    (change) => this.edit(change),
  );
  readonly compiler = new CompilerPanel(this.sources);
  private readonly result = new ResultPanel({
    goTo: (place) => this.sources.goTo(place),
    apply: (remedy) => this.apply(remedy),
    runLonger: () =>
      this.seconds === SECONDS.usual
        ? { label: "Run for a minute", action: () => this.run(SECONDS.longer) }
        : undefined,
  });
  private seconds = SECONDS.usual;
  private pauseTimer: number | undefined;

  constructor(private readonly listener: WorkbenchListener) {}

  open(workspace: Workspace, isEdited: boolean): void {
    this.workspace = workspace;
    this.isEdited = isEdited;
    this.sources.open(workspace);
    this.fields.clear();
    this.compiler.invalidate();
    this.run();
    this.listener.settled();
  }

  /** `onSuccess` is called if the query gives a result. */
  run(seconds = SECONDS.usual, onSuccess?: () => void): void {
    clearTimeout(this.pauseTimer);
    this.seconds = seconds;
    let warnings: readonly Problem[] = [];
    this.result.showBusy("Running…");
    this.result.clearNotes();
    this.runner.start(
      { kind: "run", workspace: this.workspace, seconds },
      {
        compiled: (compilation) => {
          warnings = compilation.warnings;
          this.compiler.show(compilation);
          this.fields.show(compilation.fields);
          for (const { message, place } of warnings) this.result.addNote({ kind: "warning", text: message, place });
        },
        noted: (note) => this.result.addNote(note),
        finished: (outcome) => {
          this.finish(outcome, warnings);
          if (outcome.kind === "result") onSuccess?.();
        },
      },
    );
  }

  benchmark(): void {
    this.run(SECONDS.usual, () => {
      this.result.showBusy("Timing both…");
      this.seconds = SECONDS.benchmark;
      const job = { kind: "benchmark", workspace: this.workspace, seconds: this.seconds } as const;
      this.runner.start(job, { finished: (outcome) => this.result.show(outcome) });
    });
  }

  stop(): void {
    clearTimeout(this.pauseTimer);
    this.runner.cancel();
    this.result.showMessage("Stopped", "Stopped. Change something, or press Ctrl+Enter, to run again.");
    byId("result").focus();
    this.listener.settled();
  }

  private edit(change: Partial<Workspace>): void {
    this.workspace = { ...this.workspace, ...change };
    this.isEdited = true;
    this.runner.cancel();
    this.compiler.invalidate();
    this.result.showBusy("Running…");
    clearTimeout(this.pauseTimer);
    this.pauseTimer = setTimeout(() => {
      this.run();
      this.listener.settled();
    }, TYPING_PAUSE_MS);
  }

  private apply({ change }: Remedy): void {
    const changed = { ...this.workspace, ...change };
    // The button is about to go, and would take the keyboard's place in the page with it.
    byId("result").focus();
    if (change.language !== undefined) this.listener.replace(changed);
    else {
      this.sources.follow(changed);
      this.edit(change);
    }
  }

  private finish(outcome: Outcome, warnings: readonly Problem[]): void {
    const result = outcome.kind === "result" ? outcome.result : undefined;
    const problems = outcome.kind === "failure" ? [outcome.problem] : (result?.findings?.slice(0, MOST_FINDINGS) ?? []);
    this.sources.mark([...warnings, ...problems]);
    this.compiler.showOutput(result);
    this.result.show(outcome);
  }
}
