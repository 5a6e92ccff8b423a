// Prints, as JSON, how many steps each shape takes on each size of input that the arguments give.
import { SHAPES, siblingsXml } from "../cases/growth.js";
import { countSteps } from "./steps.js";

const { prepare } = await import("xqc");
const { parseXml } = await import("xqc/runtime");

/** V8 does not count what a regular expression does, so each character that one passes counts as a step. */
let charactersPassed = 0;
const { exec } = RegExp.prototype;
RegExp.prototype.exec = function (this: RegExp, text: string): RegExpExecArray | null {
  const start = this.global || this.sticky ? this.lastIndex : 0;
  const match = exec.call(this, text);
  charactersPassed += (match === null ? String(text).length : match.index + match[0].length) - start;
  return match;
};

const inputs = process.argv
  .slice(2)
  .map((size) => ({ n: Number(size), document: parseXml(siblingsXml(Number(size))) }));
const steps: Record<string, number[]> = {};
for (const { name, query, result } of SHAPES) {
  const { first } = prepare(query, { variables: { n: "xs:integer" } });
  steps[name] = [];
  for (const { n, document } of inputs) {
    await countSteps();
    charactersPassed = 0;
    if (first(document, { variables: { n } }) !== result(n)) throw new Error(`${name} gave a wrong result`);
    steps[name].push(charactersPassed + (await countSteps()));
  }
}
console.log(JSON.stringify(steps));
