import { QName } from "../atomic/qname.js";
import type { Item } from "../items/item.js";
import { NodeOutput } from "../output/node-output.js";
import type { Output } from "../output/output.js";
import { allMatches } from "../regex/deep-regex.js";
import type { GroupedRegex } from "../regex/prepare.js";
import type { DynamicContext } from "../run/context.js";
import { FUNCTION_NAMESPACE } from "../text/namespaces.js";

const RESULT = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "analyze-string-result");
const MATCH = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "match");
const NON_MATCH = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "non-match");
const GROUP = /* @__PURE__ */ new QName(FUNCTION_NAMESPACE, "group");
const GROUP_NUMBER = /* @__PURE__ */ new QName("", "nr");

export function analyzeString(context: DynamicContext, input: string | undefined, pattern: GroupedRegex): Item {
  const text = input ?? "";
  const output = new NodeOutput(context);
  output.startElement(RESULT);
  let written = 0;
  for (const match of allMatches(text, pattern.regex)) {
    writeNonMatch(output, text.slice(written, match.index));
    writeMatch(output, match, pattern.groupParents);
    written = match.index + match[0].length;
  }
  writeNonMatch(output, text.slice(written));
  output.endElement();
  return output.items[0];
}

function writeNonMatch(output: Output, text: string): void {
  if (text === "") return;
  output.startElement(NON_MATCH);
  output.text(text);
  output.endElement();
}

/** A repetition forgets its earlier groups, so those that remain lie in the order of their numbers. */
function writeMatch(output: Output, match: RegExpExecArray, groupParents: readonly number[]): void {
  const open = [{ group: 0, end: match.index + match[0].length }];
  let written = match.index;
  const writeUpTo = (offset: number): void => {
    output.text(match.input.slice(written, offset));
    written = offset;
  };
  const closeDownTo = (group: number | undefined): void => {
    for (let top = open.at(-1); top !== undefined && top.group !== group; top = open.at(-1)) {
      writeUpTo(top.end);
      output.endElement();
      open.pop();
    }
  };

  output.startElement(MATCH);
  for (let group = 1; group < match.length; group++) {
    const span = match.indices?.[group];
    if (span === undefined) continue;
    closeDownTo(groupParents[group - 1]);
    writeUpTo(span[0]);
    output.startElement(GROUP);
    output.attribute(GROUP_NUMBER, String(group));
    open.push({ group, end: span[1] });
  }
  closeDownTo(undefined);
}
