import { fail } from "../errors/errors.js";
import type { Instruction, Loop, Program } from "./program.js";

/** What a cleared register holds, and the distance of an instruction that does not match. */
const UNSET = -1;
const NO_MATCH = 0;

const LARGEST_STACK = 2 ** 28;

/** Matches as JavaScript's engine does, far more slowly, but with a stack that grows. */
export class Backtracker {
  /** A count is kept as one less, so that a cleared counter is zero. */
  readonly registers: Int32Array;
  /** Pairs: an instruction and an offset to try, or a register's complement and the value to put back. */
  private stack = new Int32Array(64);
  private height = 0;
  private offset = 0;

  constructor(
    private readonly program: Program,
    private readonly text: string,
    private readonly ignoresCase: boolean,
  ) {
    this.registers = new Int32Array(program.registerCount).fill(UNSET);
  }

  /** After a failure it is as it was made, and can try another place. */
  matchesAt(start: number): boolean {
    const { instructions } = this.program;
    this.offset = start;
    for (let index = 0; index < instructions.length; ) {
      const skip = this.follow(instructions[index], index);
      index = skip === NO_MATCH ? this.backtrack() : index + skip;
      if (index === UNSET) return false;
    }
    return true;
  }

  /** `undefined` for a group that took no part. */
  span(group: number): [start: number, end: number] | undefined {
    const end = this.registers[2 * group + 1];
    return end === UNSET ? undefined : [this.registers[2 * group], end];
  }

  /** Gives the distance to the next instruction. */
  private follow(instruction: Instruction, index: number): number {
    const { offset, registers } = this;
    switch (instruction.kind) {
      case "match":
        return this.take(instruction.regex) ? 1 : NO_MATCH;
      case "run":
        while (this.take(instruction.regex));
        return 1;
      case "give back":
        if (offset > registers[instruction.register]) this.push(index, offset - widthAt(this.text, offset - 2));
        return 1;
      case "mark":
      case "clear":
        this.set(instruction.register, instruction.kind === "mark" ? offset : UNSET);
        return 1;
      case "refer":
        return this.takeAgain(instruction.group) ? 1 : NO_MATCH;
      case "branch":
        this.push(index + instruction.skip, offset);
        return 1;
      case "jump":
        return instruction.skip;
      case "turn":
        return this.startTurn(instruction.loop, index, instruction.skip);
      case "end turn":
        return this.endTurn(instruction.loop) ? instruction.skip : NO_MATCH;
    }
  }

  private startTurn({ least, most, isGreedy, counter }: Loop, index: number, toExit: number): number {
    const count = this.registers[counter] + 1;
    if (count < least) return 1;
    if (count >= most) return toExit;
    this.push(index + (isGreedy ? toExit : 1), this.offset);
    return isGreedy ? 1 : toExit;
  }

  /** An optional turn must take something. */
  private endTurn({ least, most, counter }: Loop): boolean {
    const count = this.registers[counter] + 1;
    if (count >= least && this.registers[counter + 1] === this.offset) return false;
    if (count < least || most < Infinity) this.set(counter, count);
    return true;
  }

  private take(regex: RegExp): boolean {
    regex.lastIndex = this.offset;
    if (!regex.test(this.text)) return false;
    this.offset = regex.lastIndex;
    return true;
  }

  private takeAgain(group: number): boolean {
    const [start, end] = this.span(group) ?? [0, 0];
    const [earlier, here] = [start, this.offset].map((from) => this.text.slice(from, from + end - start));
    this.offset += earlier.length;
    return this.ignoresCase ? earlier.toLowerCase() === here.toLowerCase() : earlier === here;
  }

  private set(register: number, value: number): void {
    this.push(~register, this.registers[register]);
    this.registers[register] = value;
  }

  private push(target: number, value: number): void {
    if (this.height === this.stack.length) {
      if (this.height === LARGEST_STACK) fail("XPDY0130", "a regular expression repeats a group too many times");
      const larger = new Int32Array(2 * this.height);
      larger.set(this.stack);
      this.stack = larger;
    }
    this.stack[this.height++] = target;
    this.stack[this.height++] = value;
  }

  /** The instruction of the latest choice that is left. */
  private backtrack(): number {
    while (this.height > 0) {
      const value = this.stack[--this.height];
      const target = this.stack[--this.height];
      if (target >= 0) {
        this.offset = value;
        return target;
      }
      this.registers[~target] = value;
    }
    return UNSET;
  }
}

/** 2 where a surrogate pair starts, and 1 anywhere else. */
export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}
