// From the source that translate.ts writes to the instructions that backtracker.ts follows.

/** Steps through the counts of a repetition. */
export interface Loop {
  readonly least: number;
  readonly most: number;
  readonly isGreedy: boolean;
  /** The register that holds the count. The next one holds where the latest turn began. */
  readonly counter: number;
}

/** `skip` is a distance in instructions. */
export type Instruction =
  /** A character or an assertion, as a sticky expression. */
  | { readonly kind: "match"; readonly regex: RegExp }
  /** Takes all that `regex` matches, again and again. */
  | { readonly kind: "run"; readonly regex: RegExp }
  /** Offers to undo the run before it, a character at a time, back to the offset in `register`. */
  | { readonly kind: "give back"; readonly register: number }
  | { readonly kind: "mark"; readonly register: number }
  | { readonly kind: "clear"; readonly register: number }
  | { readonly kind: "refer"; readonly group: number }
  | { readonly kind: "branch" | "jump"; readonly skip: number }
  | { readonly kind: "turn" | "end turn"; readonly loop: Loop; readonly skip: number };

export interface Program {
  readonly instructions: readonly Instruction[];
  /** With the whole match, which is group 0. The first registers hold the start and the end of each. */
  readonly groupCount: number;
  readonly registerCount: number;
}

const TOKEN = /\((?:\?(?:<?[=!]|:|<g\d+>))?|\[(?:\\.|[^\]\\])*\]|\\(?:u\{\w+\}|\d+|.)|(?:[*+?]|\{[\d,]+\})\??|./gsu;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)$/;
const CAPTURING = /^\((?:$|\?<g)/;

/** Short enough for the engine's own stack. */
const RUN_LENGTH = 4096;

export function programOf({ source, flags }: RegExp): Program {
  return new ProgramWriter(source.match(TOKEN) ?? [], flags.includes("i") ? "iuy" : "uy").write();
}

class ProgramWriter {
  private index = 0;
  private nextGroup = 0;
  private registerCount = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly flags: string,
  ) {}

  write(): Program {
    const groupCount = 1 + this.tokens.filter((token) => CAPTURING.test(token)).length;
    this.registerCount = 2 * groupCount;
    const instructions = this.group();
    return { instructions, groupCount, registerCount: this.registerCount };
  }

  private group(): Instruction[] {
    const register = 2 * this.nextGroup++;
    return [{ kind: "mark", register }, ...this.alternatives(), { kind: "mark", register: register + 1 }];
  }

  /** Up to and with the closing parenthesis. */
  private alternatives(): Instruction[] {
    const pieces: Instruction[][] = [];
    while (!/^[|)]$/.test(this.tokens[this.index] ?? ")")) pieces.push(this.piece());
    const first = pieces.flat();
    if (this.tokens[this.index++] !== "|") return first;
    const rest = this.alternatives();
    return [{ kind: "branch", skip: first.length + 2 }, ...first, { kind: "jump", skip: rest.length + 1 }, ...rest];
  }

  private piece(): Instruction[] {
    const [token, firstGroup] = [this.tokens[this.index], this.nextGroup];
    const body = this.atom();
    const [quantifier, symbol, from, comma, to, lazy] = QUANTIFIER.exec(this.tokens[this.index] ?? "") ?? [];
    if (quantifier === undefined) return body;
    this.index++;
    const least = Number(from ?? symbol === "+");
    const most = symbol === "?" ? 1 : Number(comma === "" ? from : to || Infinity);
    const loop = { least, most, isGreedy: lazy === "", counter: this.registerCount };
    this.registerCount += 2;
    if (token.startsWith("(") || most < Infinity || least > RUN_LENGTH || !loop.isGreedy) {
      return this.repetition(loop, body, firstGroup);
    }
    return [
      { kind: "match", regex: new RegExp(`${token}{${least}}`, this.flags) },
      { kind: "mark", register: loop.counter },
      { kind: "run", regex: new RegExp(`${token}{1,${RUN_LENGTH}}`, this.flags) },
      { kind: "give back", register: loop.counter },
    ];
  }

  /** Each turn forgets the groups of the one before. */
  private repetition(loop: Loop, body: readonly Instruction[], firstGroup: number): Instruction[] {
    const start: Instruction[] = [{ kind: "mark", register: loop.counter + 1 }];
    for (let group = firstGroup; group < this.nextGroup; group++)
      start.push({ kind: "clear", register: 2 * group + 1 });
    const length = start.length + body.length;
    return [
      { kind: "clear", register: loop.counter },
      { kind: "turn", loop, skip: length + 2 },
      ...start,
      ...body,
      { kind: "end turn", loop, skip: -length - 1 },
    ];
  }

  private atom(): Instruction[] {
    const start = this.index;
    const token = this.tokens[this.index++];
    if (token === "(?:") return this.alternatives();
    if (CAPTURING.test(token)) return this.group();
    if (/^\\\d/.test(token)) return [{ kind: "refer", group: Number(token.slice(1)) }];
    // A look-around holds neither a group nor a repetition, so the engine can take it whole.
    if (token.startsWith("(")) this.alternatives();
    return [{ kind: "match", regex: new RegExp(this.tokens.slice(start, this.index).join(""), this.flags) }];
  }
}
