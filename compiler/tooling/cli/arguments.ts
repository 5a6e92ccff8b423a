import { parseArgs } from "node:util";
import { UsageError } from "./problems/problems.js";

export interface Option {
  readonly name: string;
  readonly short?: string;
  /** What the help calls the value; absent for a flag. */
  readonly value?: string;
  readonly help: string;
}

/** What follows a command's name. */
export class Arguments {
  readonly operands: string[] = [];
  private readonly given = new Map<Option, string[]>();

  constructor(
    readonly words: readonly string[],
    options: readonly Option[],
  ) {
    const table = options.map(({ name, short, value }) => {
      const type = value === undefined ? "boolean" : "string";
      return [name, short === undefined ? { type } : { type, short }];
    });
    // Strict parsing would refuse a value that starts with a dash, such as the query `-1 + 2`.
    const { tokens } = parseArgs({ args: [...words], options: Object.fromEntries(table), strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      const option = options.find(({ name }) => name === token.name);
      if (option === undefined) throw new UsageError(`unknown option ${token.rawName}`);
      this.add(option, token.rawName, token.value);
    }
  }

  has(option: Option): boolean {
    return this.given.has(option);
  }

  /** The value of an option that may be given once. */
  value(option: Option): string | undefined {
    const values = this.given.get(option) ?? [];
    if (values.length > 1) throw new UsageError(`--${option.name} may be given only once`);
    return values[0];
  }

  /** The value of an option that has a few to choose from. */
  choice<Choice extends string>(option: Option, choices: readonly Choice[]): Choice | undefined {
    const value = this.value(option);
    const chosen = choices.find((choice) => choice === value);
    if (chosen === value) return chosen;
    throw new UsageError(`--${option.name} is one of ${choices.join(", ")}; not "${value}"`);
  }

  /** Each `name=value` of an option that may repeat. */
  pairs(option: Option): [name: string, value: string][] {
    return (this.given.get(option) ?? []).map((text) => {
      const match = /^((?:Q\{[^}]*\})?[^=]*)=(.*)$/s.exec(text);
      if (match === null) throw new UsageError(`--${option.name} takes ${option.value}, not "${text}"`);
      return [match[1], match[2]];
    });
  }

  private add(option: Option, written: string, value: string | undefined): void {
    if (option.value !== undefined && value === undefined) throw new UsageError(`${written} needs ${option.value}`);
    if (option.value === undefined && value !== undefined) throw new UsageError(`${written} takes no value`);
    this.given.set(option, [...(this.given.get(option) ?? []), value ?? ""]);
  }
}
