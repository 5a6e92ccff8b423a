import type { QName } from "../../../runtime/atomic/qname.js";
import { expandedName } from "../../../runtime/atomic/qname.js";
import type { ConstructorSite } from "../../../runtime/output/output.js";
import type { GlobalVariable, UserFunction, Warning } from "../../expression/module.js";
import type { CallSite } from "../../library/declare.js";
import type { CompileOptions } from "../../options.js";
import type { Namespaces } from "../../resolve/namespaces.js";

/** What the first part of a prolog sets. A direct constructor's namespace attributes make a changed copy. */
export interface Settings {
  readonly namespaces: Namespaces;
  readonly defaultFunctionNamespace: string;
  /** `undefined` for code points. */
  readonly defaultCollation: string | undefined;
  readonly emptyGreatest: boolean;
  readonly preservesBoundarySpace: boolean;
  readonly callSite: CallSite;
  readonly constructorSite: ConstructorSite;
}

/** What all the modules of one compilation share. */
export interface Program {
  readonly options: CompileOptions;
  readonly globals: GlobalVariable[];
  readonly functions: UserFunction[];
  readonly warnings: Warning[];
  /** Set once an expression of the Update Facility, or a call of an updating function, has been bound. */
  hasUpdates?: boolean;
}

/** The variables and functions that one module declares or imports. */
export interface ModuleContext {
  readonly program: Program;
  /** By `Q{uri}local`. */
  readonly globals: Map<string, GlobalVariable>;
  /** By `functionKey`. */
  readonly functions: Map<string, UserFunction>;
  /** The function behind `function-lookup`, made when a call first needs it. */
  lookupTable?: UserFunction;
}

export function functionKey(name: QName, arity: number): string {
  return `${expandedName(name)}#${arity}`;
}
