import type { ProgramSource } from "../../../runtime/dynamic/programs.js";
import type { CompilerSettings } from "../../dynamic/settings.js";
import type { MainModule } from "../../project/index.js";
import { identityOf } from "../identity.js";
import { type FactsTable, harmless } from "../kind-facts.js";
import type { Module } from "../module.js";

/** A stylesheet or a library that was compiled with the module, and is part of its code. */
export interface ProgramLink {
  readonly kind: "program";
  readonly module: Module;
  readonly main: MainModule;
}

/** The compiler itself, which the module then loads. */
export interface CompilerLink {
  readonly kind: "compiler";
  readonly settings: CompilerSettings;
  /** For a module that runs in this process. A built one imports it. */
  readonly create: (settings: CompilerSettings, backEnd?: "compiler" | "interpreter") => ProgramSource;
}

export type Link = ProgramLink | CompilerLink;

/** A `ProgramSource`, for the helper behind `fn:transform`, `fn:load-xquery-module` or `xsl:evaluate`. */
export interface Linked {
  readonly kind: "Linked";
  readonly link: Link;
}

export const LINK_FACTS: FactsTable<Linked> = {
  Linked: { details: ({ link }) => [identityOf(link)], behaviour: harmless },
};
