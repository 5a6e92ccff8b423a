import type { Workspace } from "../../workspace.js";

export interface ExampleText extends Partial<Omit<Workspace, "language">> {
  readonly title: string;
  /** The one thing to notice. */
  readonly note: string;
}

export interface Example {
  readonly title: string;
  readonly note: string;
  readonly workspace: Workspace;
}
