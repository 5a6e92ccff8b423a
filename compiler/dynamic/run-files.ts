import { type Source, sourceAt } from "../../runtime/dynamic/sources.js";
import { resourceUri } from "../../runtime/resources/resources.js";
import type { DynamicContext } from "../../runtime/run/context.js";
import type { CompileOptions, ModuleSource } from "../options.js";

function isSame(left: Source | undefined, right: Source | undefined): boolean {
  if (typeof left !== "object" || typeof right !== "object" || left === right) return left === right;
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}

export type Resolvers = Pick<CompileOptions, "resolve" | "resolveModule">;

/** The files that one compilation at run time has asked the run for. */
export class RunFiles {
  private readonly sources = new Map<string, Source | undefined>();

  /** The run option `resolve` comes first. `own` has the compile options, where the module was compiled in this process. */
  resolversFor(context: DynamicContext, own: Resolvers): Resolvers {
    const read = (uri: string): Source | undefined => {
      this.sources.set(uri, sourceAt(context, uri));
      return this.sources.get(uri);
    };
    const moduleAt = (uri: string): ModuleSource[] => {
      const source = read(uri);
      if (source === undefined) return [];
      return [{ uri, source: typeof source === "string" ? source : new TextDecoder().decode(source) }];
    };
    return {
      resolve: (uri) => read(uri) ?? own.resolve?.(uri),
      resolveModule: (namespace, hints, baseUri) => {
        const locations = hints.map((hint) => resourceUri(hint, baseUri, "XQST0059"));
        const found = (hints.length > 0 ? locations : [namespace]).flatMap(moduleAt);
        return found.length > 0 ? found : own.resolveModule?.(namespace, hints, baseUri);
      },
    };
  }

  areSameIn(context: DynamicContext): boolean {
    return [...this.sources].every(([uri, source]) => isSame(source, sourceAt(context, uri)));
  }
}
