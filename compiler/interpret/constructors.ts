import type { QName } from "../../runtime/atomic/qname.js";
import { type Item, isAtomic, isNode } from "../../runtime/items/item.js";
import type { Loose } from "../../runtime/items/loose.js";
import { limitString } from "../../runtime/limits/limits.js";
import { checkTailCalls } from "../../runtime/limits/tail-calls.js";
import { attributeName, elementName, prefixName, targetName } from "../../runtime/output/computed-names.js";
import { deepCopy, endCopy, startCopy } from "../../runtime/output/copy.js";
import type { Output } from "../../runtime/output/output.js";
import { addWord } from "../../runtime/output/spaced-text.js";
import { startCopyingWalk, startWalk } from "../../runtime/output/walk.js";
import { collectNodes } from "../../runtime/query/node-collector.js";
import { NodeItem } from "../../runtime/tree/node-item.js";
import { NONE } from "../../runtime/tree/tree.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { ConstructorShape } from "../expression/shapes/constructors.js";
import { textOf } from "./bare-values.js";
import { tailOf } from "./control.js";
import { forEachTuple } from "./flwor.js";
import type { Frame } from "./frame.js";
import { frameFor } from "./functions.js";
import { withFocus } from "./paths.js";
import { afterCalls, currentCalls, moveTo } from "./place.js";
import type { Rules } from "./rules.js";
import { atomicOf, expect, holds, itemOf, iterate } from "./walk.js";

function isQName(item: Item): item is QName {
  return typeof item === "object" && item.kind === "qname";
}

function writeLeaf({ nodeKind, name, value }: ExpressionOf<"LeafConstructor">, frame: Frame, out: Output): void {
  const target = name === undefined ? "" : textOf(itemOf(name, frame));
  const content = itemOf(value, frame);
  if (content === undefined) return;
  if (nodeKind === "text") out.text(textOf(content));
  else if (nodeKind === "comment") out.comment(textOf(content));
  else if (nodeKind === "namespace") out.namespace(target, textOf(content));
  else out.processingInstruction(target, textOf(content));
}

function writeCopy(copy: ExpressionOf<"NodeCopy">, frame: Frame, out: Output): void {
  const { content, copiesNamespaces, site } = copy;
  const { tree, handle } = expect(itemOf(copy.operand, frame), isNode);
  if (content === undefined) {
    deepCopy(out, tree, handle, copiesNamespaces, site);
  } else if (startCopy(out, tree, handle, copiesNamespaces, site)) {
    write(content, frame, out);
    endCopy(out, tree, handle);
  }
}

function writeWalk(
  { origin, focus, descends, entry, step, site }: ExpressionOf<"Walk">,
  frame: Frame,
  out: Output,
): void {
  const { tree, handle } = expect(itemOf(origin, frame), isNode);
  const walk = site === undefined ? startWalk(tree, handle) : startCopyingWalk(tree, handle, out, site);
  while (walk.node !== NONE) {
    frame.set(focus.item, new NodeItem(tree, walk.node));
    frame.set(focus.position, walk.position);
    frame.set(focus.size, walk.size());
    if (holds(descends, frame)) {
      walk.open();
      write(entry, frame, out);
      walk.down();
    } else {
      write(step, frame, out);
      walk.next();
    }
  }
}

function writeTail(tail: Expression, frame: Frame, out: Output): boolean {
  switch (tail.kind) {
    case "Flwor":
      return forEachTuple(tail.clauses, frame, () => write(tail.result, frame, out));
    case "SimpleMap":
      return withFocus(tail, frame, () => write(tail.step, frame, out));
    case "DocumentConstructor":
      out.startDocument(tail.site);
      write(tail.content, frame, out);
      out.endDocument();
      return out.done;
    case "ElementConstructor":
      out.startElement(expect(itemOf(tail.name, frame), isQName), tail.site);
      for (const part of tail.content) {
        write(part, frame, out);
        out.endAtomicRun();
      }
      out.endElement();
      return out.done;
    case "AttributeConstructor":
      out.attribute(expect(itemOf(tail.name, frame), isQName), textOf(itemOf(tail.value, frame)));
      return out.done;
    case "Walk":
      writeWalk(tail, frame, out);
      return out.done;
    case "NodeCopy":
      writeCopy(tail, frame, out);
      return out.done;
    case "LeafConstructor":
      writeLeaf(tail, frame, out);
      return out.done;
    default:
      return iterate(tail, frame, (item) => {
        out.item(item);
        return out.done;
      });
  }
}

/** Writes an expression's items to an output, constructors as events, and says whether the output has had enough. */
export function write(expression: Expression, caller: Frame, out: Output): boolean {
  const calls = currentCalls();
  let frame = caller;
  let tail = tailOf(expression, frame);
  // A call at the end of a sequence is a tail call too, since what precedes it has been written.
  for (let turn = 0; ; ) {
    if (tail.kind === "UserCall" && tail.callee.body !== undefined) {
      if (tail.callee.mustEnd) checkTailCalls(turn++);
      frame = frameFor(tail, tail.callee.body, frame);
      tail = tailOf(tail.callee.body, frame);
    } else if (tail.kind === "Sequence" && tail.operands.length > 0) {
      const last = tail.operands.length - 1;
      for (let index = 0; index < last; index++)
        if (write(tail.operands[index], frame, out)) return afterCalls(calls, true);
      tail = tailOf(tail.operands[last], frame);
    } else {
      const outer = moveTo(tail.span);
      const isDone = writeTail(tail, frame, out);
      moveTo(outer);
      return afterCalls(calls, isDone);
    }
  }
}

const nodeRule = {
  evaluate(node: Expression, frame: Frame): Loose {
    const out = collectNodes(frame.context);
    writeTail(node, frame, out);
    return out.items[0];
  },
};

export const constructorRules: Rules<ConstructorShape["kind"] | "Walk"> = {
  DocumentConstructor: nodeRule,
  ElementConstructor: nodeRule,
  AttributeConstructor: nodeRule,
  LeafConstructor: nodeRule,
  NodeCopy: nodeRule,
  Walk: {
    evaluate(walk, frame) {
      const out = collectNodes(frame.context);
      writeWalk(walk, frame, out);
      return out.items;
    },
  },
  ComputedName: {
    evaluate({ nodeKind, operand, namespaces }, frame) {
      if (nodeKind === "namespace") return prefixName(atomicOf(operand, frame));
      const value = expect(itemOf(operand, frame), isAtomic);
      if (nodeKind === "processing-instruction") return targetName(value);
      return nodeKind === "element" ? elementName(value, namespaces) : attributeName(value, namespaces);
    },
  },
  JoinedText: {
    evaluate({ parts, whenEmpty }, frame) {
      let joined = whenEmpty === "string" ? "" : undefined;
      for (const part of parts) {
        let text: string | undefined;
        iterate(part, frame, (value) => {
          text = addWord(text, textOf(value));
          return false;
        });
        if (text !== undefined) joined = limitString((joined ?? "") + text);
      }
      return joined;
    },
  },
};
