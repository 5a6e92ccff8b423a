import type { QName } from "../../../runtime/atomic/qname.js";
import { Local, Locals } from "../../analyze/bind/locals.js";
import type { Variable } from "../../expression/module.js";

/** The locals of a function made from part of a template. It gets each outer variable that it uses as a parameter. */
export class CapturingLocals extends Locals {
  private readonly captured = new Map<Local, Local>();

  constructor(
    private readonly outer: Locals,
    private readonly capture: (inner: Variable, outer: Local) => void,
  ) {
    super();
  }

  override find(name: QName): Local | undefined {
    const own = super.find(name);
    const original = own === undefined ? this.outer.find(name) : undefined;
    if (original === undefined) return own;
    const known = this.captured.get(original);
    if (known !== undefined) return known;
    const local = new Local(name, []);
    this.captured.set(original, local);
    this.capture(local.variable, original);
    return local;
  }
}
