// Recursive functions that choose by a node's name, and patterns over many siblings.
import { type BenchCase, generatedInput } from "./case.js";
import { Random, times } from "./random.js";

const ELEMENTS = 30_000;
const CHILDREN = 4;

/** All of one length, so that every variant reads and writes as many bytes. */
const nameOf = (index: number): string => String(index + 100);

/** Each case renames an element. With `hasTailCall`, a branch that never runs leads back through another function. */
function transformQuery(cases: number, hasTailCall = false): string {
  const branches = times(cases, nameOf).map(
    (name) =>
      `case element(e${name}) return <h${name} class="c${name}">{ $node/node() ! local:transform(.) }</h${name}>`,
  );
  return `declare function local:transform($node as node()) {
  typeswitch ($node)
    case text() return $node
    ${branches.join("\n    ")}
    default return ${hasTailCall ? "local:fallback($node)" : "<other/>"}
};
declare function local:fallback($node as node()) {
  if ($node/self::comment()) then <other/>
  else if ($node/@skip) then local:fallback(exactly-one($node/..))
  else local:transform(exactly-one($node/*[1]))
};
local:transform(exactly-one(/*))`;
}

/** The input and its result. Every name is as common as any other. */
function treeOf(size: number, names: number, random: Random): [input: string, result: string] {
  const name = nameOf(random.below(names));
  const share = Math.floor((size - 1) / CHILDREN);
  const children = share === 0 ? [["text", "text"]] : times(CHILDREN, () => treeOf(share, names, random));
  const [input, result] = [0, 1].map((side) => children.map((child) => child[side]).join(""));
  return [`<e${name}>${input}</e${name}>`, `<h${name} class="c${name}">${result}</h${name}>`];
}

function transformCase(cases: number, hasTailCall = false): BenchCase {
  const [text, expected] = treeOf(ELEMENTS, cases, new Random(15));
  const input = generatedInput(`typeswitch-${cases}.xml`, () => [text]);
  const name = `typeswitch-${cases}${hasTailCall ? "-with-tail-call" : ""}`;
  return { name, query: transformQuery(cases, hasTailCall), input, expected };
}

function patternCases(siblings: number): BenchCase[] {
  const classOf = (index: number): string => (index === 0 ? "first" : index === siblings - 1 ? "last" : "other");
  const paragraphs = times(siblings, (index) => `<p class="${classOf(index)}"/>`);
  const input = generatedInput(`siblings-${siblings}.xml`, () => [`<body>${paragraphs.join("")}</body>`]);
  const patterns = {
    "class-first": ["p[@class='first']", paragraphs[0]],
    "class-last": ["p[@class='last']", paragraphs[siblings - 1]],
    last: ["p[last()]", paragraphs[siblings - 1]],
    "last-but-one": ["p[last() - 1]", paragraphs[siblings - 2]],
  };
  return Object.entries(patterns).map(([name, [query, expected]]) => ({
    name: `pattern-${name}-${siblings}`,
    query,
    extension: "pattern",
    input,
    expected,
  }));
}

export function dispatchCases(): BenchCase[] {
  const transforms = [5, 50, 500].flatMap((cases) => [transformCase(cases), transformCase(cases, true)]);
  return [...transforms, ...patternCases(8000), ...patternCases(80_000)];
}
