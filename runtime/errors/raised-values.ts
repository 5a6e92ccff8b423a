import type { Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";

/** The third argument of `fn:error`: a query catches the items, and JavaScript gets their values. */
export interface RaisedValue {
  readonly items: Sequence;
  toHost?(context: DynamicContext): readonly unknown[] | undefined;
}

/** By error. */
export const raisedValues = /* @__PURE__ */ new WeakMap<object, RaisedValue>();
