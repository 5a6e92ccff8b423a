// A rule set as Schematron compilers write them for invoices: 100 contexts, each with 10 assertions.
import { type BenchCase, generatedInput } from "./case.js";
import { Random, times } from "./random.js";

const CONTEXTS = 100;
const ASSERTIONS_PER_CONTEXT = 10;
const GROUPS = 10;
const ENTRIES_PER_GROUP = 12;
const CODES = times(180, (index) => `C${(index * 37 + 100).toString(36).toUpperCase()}`);

interface Entry {
  readonly group: number;
  readonly kind: number;
  readonly code: string;
  /** In cents. */
  readonly amounts: readonly number[];
  readonly total: number;
}

interface Assertion {
  readonly test: string;
  readonly holds: (entry: Entry) => boolean;
}

const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);
const money = (cents: number): string => (cents / 100).toFixed(2);

function makeEntry(random: Random, index: number): Entry {
  const amounts = times(1 + random.below(4), () => 1 + random.below(99999));
  const total = sum(amounts) + (random.below(25) === 0 ? 1 : 0);
  return {
    group: Math.floor(index / ENTRIES_PER_GROUP),
    kind: random.below(10),
    code: random.pick(CODES),
    amounts,
    total,
  };
}

function entryXml({ kind, code, amounts, total }: Entry): string {
  const amountsXml = amounts.map((amount) => `<b:Amount unit="EUR">${money(amount)}</b:Amount>`).join("");
  return `<a:Entry kind="k${kind}"><b:Code> ${code} </b:Code>${amountsXml}<b:Total>${money(total)}</b:Total></a:Entry>\n`;
}

function invoiceXml(entries: readonly Entry[]): string {
  const groups = times(GROUPS, (group) => {
    const content = entries.filter((entry) => entry.group === group).map(entryXml);
    return `<a:Group${group}>\n${content.join("")}</a:Group${group}>\n`;
  });
  const namespaces = 'xmlns="urn:example:invoice" xmlns:a="urn:example:aggregate" xmlns:b="urn:example:basic"';
  return `<Invoice ${namespaces}>\n${groups.join("")}</Invoice>\n`;
}

const ASSERTION_MAKERS: readonly ((random: Random) => Assertion)[] = [
  (random) => {
    const allowed = CODES.filter(() => random.below(50) > 0);
    const test = `contains(" ${allowed.join(" ")} ", concat(" ", normalize-space(b:Code), " "))`;
    return { test, holds: ({ code }) => allowed.includes(code) };
  },
  (random) => {
    const tolerance = random.below(3);
    const test = `abs(xs:decimal(b:Total) - sum(b:Amount/xs:decimal(.))) le ${money(tolerance)}`;
    return { test, holds: ({ amounts, total }) => Math.abs(total - sum(amounts)) <= tolerance };
  },
  (random) => {
    const limit = 99000 + random.below(1000);
    const test = `every $amount in b:Amount[@unit = "EUR"] satisfies xs:decimal($amount) lt ${money(limit)}`;
    return { test, holds: ({ amounts }) => amounts.every((amount) => amount < limit) };
  },
  (random) => {
    const [kind, most] = [random.below(10), 3 + random.below(3)];
    const test = `exists(b:Total) and (@kind != "k${kind}" or count(b:Amount) le ${most})`;
    return { test, holds: (entry) => entry.kind !== kind || entry.amounts.length <= most };
  },
  (random) => {
    const group = random.below(GROUPS);
    const test = `not(b:Code) or count(/i:Invoice/a:Group${group}/a:Entry[b:Total]) eq ${ENTRIES_PER_GROUP}`;
    return { test, holds: () => true };
  },
];

/** One context's expression, and the identifiers of the assertions that fail in it. */
function makeRule(random: Random, index: number, entries: readonly Entry[]): { text: string; failures: string[] } {
  const [group, kind] = [index % GROUPS, Math.floor(index / GROUPS)];
  const [otherGroup, otherKind] = [(group + 1 + random.below(GROUPS - 1)) % GROUPS, random.below(10)];
  const context = `//a:Group${group}/a:Entry[@kind = "k${kind}"] | //a:Group${otherGroup}/a:Entry[@kind = "k${otherKind}"]`;
  const matched = entries.filter(
    (entry) =>
      (entry.group === group && entry.kind === kind) || (entry.group === otherGroup && entry.kind === otherKind),
  );
  const assertions = times(ASSERTIONS_PER_CONTEXT, (number) => ({
    id: `R${index}-${number}`,
    ...ASSERTION_MAKERS[number % ASSERTION_MAKERS.length](random),
  }));
  const checks = assertions.map(({ id, test }) => `    if (${test}) then () else <failed id="${id}"/>`);
  return {
    text: `  (${context}) ! (\n${checks.join(",\n")}\n  )`,
    failures: matched.flatMap((entry) => assertions.filter(({ holds }) => !holds(entry)).map(({ id }) => id)),
  };
}

export function ruleSetCase(): BenchCase {
  const random = new Random(1000);
  const entries = times(GROUPS * ENTRIES_PER_GROUP, (index) => makeEntry(random, index));
  const rules = times(CONTEXTS, (index) => makeRule(random, index, entries));
  const failures = rules.flatMap((rule) => rule.failures);
  return {
    name: "rule-set",
    query: `declare namespace i = "urn:example:invoice";
declare namespace a = "urn:example:aggregate";
declare namespace b = "urn:example:basic";
<report>{
${rules.map(({ text }) => text).join(",\n")}
}</report>`,
    input: generatedInput("invoice.xml", () => [invoiceXml(entries)]),
    expected: `<report>${failures.map((id) => `<failed id="${id}"/>`).join("")}</report>`,
  };
}
