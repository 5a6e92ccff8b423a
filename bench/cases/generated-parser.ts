// A query as parser generators write them: untyped functions that call each other, and long tables of constants.
import type { BenchCase } from "./case.js";
import { Random, times } from "./random.js";

const FUNCTIONS_PER_MEGABYTE = 1030;
const FUNCTIONS_PER_TABLE = 50;
const TABLE_LENGTH = 4000;
const BRANCHES = 4;
const TOKENS = 400;

interface Production {
  readonly table: number;
  readonly offset: number;
  /** The production to go on with, by the table's entry. */
  readonly successors: readonly number[];
}

function productionText({ table, offset, successors }: Production, index: number): string {
  const branches = successors.map(
    (successor, code) =>
      `if ($code eq ${code}) then\n      local:parse-${successor}($input, ($state[1] + 1, ($state[2] * 31 + ${index}) mod 1000003))`,
  );
  return `declare function local:parse-${index}($input, $state) {
  if ($state[1] gt count($input)) then $state
  else
    let $code := $local:TABLE-${table}[$input[$state[1]] + ${offset}]
    return ${branches.join("\n    else ")}
    else error(xs:QName("local:syntax"), concat("unexpected token in production ${index} at ", $state[1]))
};
`;
}

function checksum(productions: readonly Production[], tables: readonly number[][], input: readonly number[]): number {
  let [index, sum] = [0, 0];
  for (const token of input) {
    const { table, offset, successors } = productions[index];
    sum = (sum * 31 + index) % 1000003;
    index = successors[tables[table][token + offset - 1]];
  }
  return sum;
}

export function generatedParserCase(megabytes: number): BenchCase {
  const random = new Random(2000);
  const count = Math.round(megabytes * FUNCTIONS_PER_MEGABYTE);
  const tables = times(Math.ceil(count / FUNCTIONS_PER_TABLE), () => times(TABLE_LENGTH, () => random.below(BRANCHES)));
  const productions = times(count, (index) => ({
    table: Math.floor(index / FUNCTIONS_PER_TABLE),
    offset: 1 + random.below(TABLE_LENGTH - 100),
    // The first successor is the next production, so that every function is reachable.
    successors: times(BRANCHES, (code) => (code === 0 ? (index + 1) % count : random.below(count))),
  }));
  const input = times(TOKENS, () => random.below(100));
  const query = [
    ...tables.map((table, index) => `declare variable $local:TABLE-${index} := (${table.join(", ")});`),
    ...productions.map(productionText),
    `declare variable $input external := (${input.join(", ")});`,
    "local:parse-0($input, (1, 0))[2]",
  ].join("\n");
  return { name: "generated-parser", query, input: undefined, expected: String(checksum(productions, tables, input)) };
}
