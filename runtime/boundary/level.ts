import { fail } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";

/** Data is rarely nested this deep, so down to here all the views at one depth share a level and nothing is checked. */
const UNCHECKED_DEPTH = 256;

/** How deep a view lies within a JavaScript value. It finds cycles by Brent's method, with no set of ancestors. */
export class Level {
  private next: Level | undefined = undefined;

  constructor(
    readonly context: DynamicContext,
    private readonly depth: number = 0,
    /** The ancestor at the last depth that was a power of two. */
    private readonly anchor: object | undefined = undefined,
  ) {}

  /** The level of the values inside `container`. */
  inside(container: object): Level {
    return this.next ?? this.descend(container);
  }

  private descend(container: object): Level {
    const depth = this.depth + 1;
    if (depth < UNCHECKED_DEPTH) {
      this.next = new Level(this.context, depth);
      return this.next;
    }
    if (container === this.anchor) fail("XPDY0130", "a JavaScript value is cyclic: it contains itself");
    const isPowerOfTwo = (depth & this.depth) === 0;
    return new Level(this.context, depth, isPowerOfTwo ? container : this.anchor);
  }
}
