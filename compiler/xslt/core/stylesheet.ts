import type { Program } from "../../analyze/bind/static-context.js";
import type { CompileOptions } from "../../options.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import type { Mode } from "../declarations/mode.js";
import { ModuleFiles } from "../read/files.js";
import type { Package } from "./package.js";

/** What the packages of one compilation share. */
export class Stylesheet {
  readonly program: Program;
  readonly files: ModuleFiles;
  /** Each after those that it uses. */
  readonly packages: Package[] = [];
  /** The packages that are waiting for those that they use. */
  readonly loading = new Set<SourceElement>();
  /** By number. */
  readonly modes: Mode[] = [];
  private readonly deferred: (() => void)[] = [];
  private readonly deferredToEnd: (() => void)[] = [];

  constructor(readonly options: CompileOptions) {
    this.program = { options, globals: [], functions: [], warnings: [] };
    this.files = new ModuleFiles(options);
  }

  /** For binding a body, which may refer to any declaration. */
  defer(work: () => void): void {
    this.deferred.push(work);
  }

  /** For what depends on all the bodies, such as the set of modes. */
  deferToEnd(work: () => void): void {
    this.deferredToEnd.push(work);
  }

  /** Work may defer more. */
  finish(): void {
    while (this.deferred.length + this.deferredToEnd.length > 0) {
      const queue = this.deferred.length > 0 ? this.deferred : this.deferredToEnd;
      for (const work of queue.splice(0)) work();
    }
  }
}
