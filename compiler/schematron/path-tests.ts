import { AT_ANY_DEPTH, AT_ORIGIN, FIRST_STEP, type PathTests } from "../../runtime/schematron/path-tests.js";
import type { RuleTest } from "../../runtime/tree/rule-table.js";
import { build, letClause, literal, newVariable, reference } from "../expression/build.js";
import type { LetClause } from "../expression/clause.js";
import type { Expression } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";
import { runtimeFunction } from "../xslt/core/forms.js";
import { type PathTest, pathTestOf } from "./path-shapes.js";

/** With fewer, a search for each is as quick as a walk over all the children. */
const LEAST_TESTS = 24;

const testPaths = runtimeFunction("test-paths($origin as node(), $tests as xs:string) as item()*", "testPaths", {
  prepare: { helper: "readPathTests", from: ["tests"] },
  neverFails: true,
});

/** A list in which equal entries are one. */
class Numbering<Entry> {
  readonly entries: Entry[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(entry: Entry): number {
    const key = JSON.stringify(entry);
    const index = this.indexes.get(key) ?? this.entries.push(entry) - 1;
    this.indexes.set(key, index);
    return index;
  }
}

function tableOf(pathTests: readonly PathTest[]): PathTests {
  const names = new Numbering<RuleTest>();
  const steps = new Numbering<readonly [number, number]>();
  const tests = pathTests.map((test): PathTests["tests"][number] => {
    let ends = [test.isAtAnyDepth ? AT_ANY_DEPTH : AT_ORIGIN];
    for (const allowed of test.steps) {
      ends = ends.flatMap((after) => allowed.map((name) => FIRST_STEP + steps.indexOf([after, names.indexOf(name)])));
    }
    return [test.least, test.most === Infinity ? null : test.most, ...new Set(ends)];
  });
  return { names: names.entries, steps: steps.entries, tests };
}

/**
 * A syntax binding forbids or limits hundreds of paths in one rule. Those tests become a table, which one walk answers,
 * and each run of them a slice of its answers. Their cost then depends on the document alone, and they need no code.
 */
export function withPathTables(
  outcomes: readonly Expression[],
  node: Variable,
): { readonly clauses: readonly LetClause[]; readonly operands: readonly Expression[] } {
  const tests = outcomes.map((outcome) => pathTestOf(outcome, node));
  const operands: (Expression | undefined)[] = [...outcomes];
  const clauses: LetClause[] = [];
  for (const isRooted of [false, true]) {
    const isMember = (test: PathTest | undefined): test is PathTest =>
      test !== undefined && (test.root !== undefined) === isRooted;
    const members = tests.filter(isMember);
    if (members.length < LEAST_TESTS) continue;
    const origin = members[0].root ?? reference(node, outcomes[0].span);
    const answers = newVariable("answers");
    const table = literal(JSON.stringify(tableOf(members)), origin.span);
    clauses.push(letClause(answers, testPaths([origin, table], origin.span), true));
    let count = 0;
    let first = 1;
    tests.forEach((test, index) => {
      if (!isMember(test)) return;
      count++;
      operands[index] = undefined;
      if (isMember(tests[index + 1])) return;
      const { span } = outcomes[index];
      const [from, to] = [literal(first, span), literal(count, span)];
      operands[index] = build({ kind: "Slice", source: reference(answers, span), from, to }, span);
      first = count + 1;
    });
  }
  return { clauses, operands: operands.filter((operand) => operand !== undefined) };
}
