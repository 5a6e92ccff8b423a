const SEGMENT_BITS = 12;
const SEGMENT_LENGTH = 1 << SEGMENT_BITS;

/**
 * A list of small integers, in segments that V8 makes in its young generation. One long array, or a typed one, takes
 * fresh pages from the system, which cost more than the work that is done in them.
 */
export class IntegerList {
  private readonly segments: number[][] = [];

  /** It starts with so many zeros. */
  constructor(public length = 0) {
    for (let left = length; left > 0; left -= SEGMENT_LENGTH) {
      this.segments.push(new Array<number>(Math.min(left, SEGMENT_LENGTH)).fill(0));
    }
  }

  get(index: number): number {
    return this.segments[index >> SEGMENT_BITS][index & (SEGMENT_LENGTH - 1)];
  }

  set(index: number, value: number): void {
    this.segments[index >> SEGMENT_BITS][index & (SEGMENT_LENGTH - 1)] = value;
  }

  push(value: number): void {
    const { length } = this;
    if ((length & (SEGMENT_LENGTH - 1)) === 0) this.segments.push(new Array<number>(length === 0 ? 1 : SEGMENT_LENGTH));
    this.segments[length >> SEGMENT_BITS][length & (SEGMENT_LENGTH - 1)] = value;
    this.length = length + 1;
  }
}
