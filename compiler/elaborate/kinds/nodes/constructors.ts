import type { Output } from "../../../../runtime/output/output.js";
import { ELEMENT, type NodeKind, TEXT } from "../../../../runtime/tree/tree.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import type { Span } from "../../../source/span.js";
import { CONTEXT, type Code, OUT } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { holdOptional, isMany, push, single } from "../../core/evaluate.js";
import { RoutineCall } from "../../core/routines/routine-call.js";
import { NODE_COLLECTOR, OUTPUT } from "../../core/runtime-objects.js";
import { asNode, bare, boxed, item, orElse, type Value } from "../../core/value.js";
import { type Js, literal, returning } from "../../js/builders.js";
import type { Method } from "../../js/members.js";
import { js } from "../../js/template.js";
import { writeUserCall } from "../functions/user-call.js";
import { textOf } from "../text/text.js";
import { inPieces } from "../values/pieces.js";
import { writeWalk } from "./walk.js";

export type Constructor = ExpressionOf<
  "DocumentConstructor" | "ElementConstructor" | "AttributeConstructor" | "LeafConstructor" | "NodeCopy" | "Walk"
>;

export function isConstructor(expression: Expression): expression is Constructor {
  const { kind } = expression;
  return (
    kind === "DocumentConstructor" ||
    kind === "ElementConstructor" ||
    kind === "AttributeConstructor" ||
    kind === "LeafConstructor" ||
    kind === "NodeCopy" ||
    kind === "Walk"
  );
}

/** Writes items to an `Output`, and constructors as events, which builds no node on the way. */
export function writer(code: Code, out: Js, span: Span | undefined, mayStop: boolean): Consumer {
  const stopIfDone = (): void => {
    if (mayStop) code.when(OUTPUT.get(out, "done"), () => code.emit(returning()));
  };
  return {
    accept(value: Value): void {
      if (span !== undefined) code.mark(span);
      code.run(
        value.form === "node"
          ? OUTPUT.call(out, "node", value.tree, value.code)
          : OUTPUT.call(out, "item", boxed(code, value)),
      );
      stopIfDone();
    },
    take(expression: Expression): boolean {
      const routine = RoutineCall.for(code, expression);
      if (routine !== undefined) {
        push(routine.inner, expression, writer(routine.inner, OUT, span, mayStop));
        routine.write(out);
      } else if (isConstructor(expression)) writeConstructor(code, expression, out);
      else if (expression.kind !== "UserCall" || !writeUserCall(code, expression, out)) return false;
      stopIfDone();
      return true;
    },
    afterLocalFunction: stopIfDone,
    weight: 0,
  };
}

function writeContent(code: Code, content: readonly Expression[], out: Js): void {
  inPieces(code, content, writer(code, out, undefined, false), (part, _consumer, index) => {
    const { kind } = part.type.item;
    if (kind === "atomic" && !isMany(part)) {
      const write = (value: Value): void => code.run(OUTPUT.call(out, "text", textOf(code, value, part.type)));
      push(code, part, { accept: write, weight: 0 });
      return;
    }
    // Only an attribute or a function is out of place anywhere in content.
    const isSafe =
      kind === "atomic" || (part.type.item.kind === "node" && SAFE_KINDS.includes(part.type.item.nodeKind));
    push(code, part, writer(code, out, isSafe ? undefined : part.span, false));
    if (kind !== "node" && index < content.length - 1) code.run(OUTPUT.call(out, "endAtomicRun"));
  });
}

const SAFE_KINDS: readonly (NodeKind | undefined)[] = [ELEMENT, TEXT];

function writeCopy(code: Code, copy: ExpressionOf<"NodeCopy">, out: Js): void {
  const { content, span } = copy;
  const { tree, code: handle } = asNode(code, single(code, copy.operand));
  const args = [out, tree, handle, literal(copy.copiesNamespaces), code.unit.data(copy.site, "SITE")];
  code.mark(span);
  if (content === undefined) {
    code.run(code.call("deepCopy", ...args));
    return;
  }
  code.when(code.call("startCopy", ...args), () => {
    writeContent(code, [content], out);
    code.run(code.call("endCopy", out, tree, handle));
  });
}

function writeConstructor(code: Code, node: Constructor, out: Js): void {
  const event = (method: Method<Output>, ...args: Js[]): void => code.run(OUTPUT.call(out, method, ...args));
  const text = (operand: Expression): Js => bare(code, single(code, operand), operand.type, "string");
  if (node.kind === "NodeCopy") {
    writeCopy(code, node, out);
  } else if (node.kind === "Walk") {
    writeWalk(code, node, out, (operand) => push(code, operand, writer(code, out, operand.span, false)));
  } else if (node.kind === "LeafConstructor" && node.nodeKind === "text") {
    push(code, node.value, {
      accept: (value) => event("text", bare(code, value, node.value.type, "string")),
      weight: 0,
    });
  } else if (node.kind === "LeafConstructor") {
    const args = node.name === undefined ? [text(node.value)] : [text(node.name), text(node.value)];
    code.mark(node.span);
    event(node.nodeKind === "processing-instruction" ? "processingInstruction" : node.nodeKind, ...args);
  } else if (node.kind === "AttributeConstructor") {
    const args = [single(code, node.name).code, text(node.value)];
    code.mark(node.span);
    event("attribute", ...args);
  } else {
    const isDefault = Object.values(node.site).every((field) => !field || (Array.isArray(field) && field.length === 0));
    const site = isDefault ? [] : [code.unit.data(node.site, "SITE")];
    if (node.kind === "DocumentConstructor") event("startDocument", ...site);
    else event("startElement", single(code, node.name).code, ...site);
    writeContent(code, node.kind === "DocumentConstructor" ? [node.content] : node.content, out);
    event(node.kind === "DocumentConstructor" ? "endDocument" : "endElement");
  }
}

/** A constructor whose node is wanted as a value. */
export function pushConstructor(code: Code, node: Constructor, consumer: Consumer): void {
  const builder = code.constant("builder", code.call("collectNodes", CONTEXT));
  writeConstructor(code, node, builder);
  if (isMany(node)) {
    offer(
      code,
      { count: "many", code: code.constant("items", NODE_COLLECTOR.get(builder, "items")), isArray: true },
      consumer,
    );
    return;
  }
  const built = item(code.constant(consumer.name ?? "node", js`${NODE_COLLECTOR.get(builder, "items")}[0]`));
  offer(code, { count: node.type.occurrence === "" ? "one" : "optional", value: built }, consumer);
}

export function pushComputedName(
  code: Code,
  { nodeKind, operand, namespaces, span }: ExpressionOf<"ComputedName">,
  consumer: Consumer,
): void {
  const value = orElse(code, holdOptional(code, operand), (present) => boxed(code, present));
  const name =
    nodeKind === "element" || nodeKind === "attribute"
      ? code.call(`${nodeKind}Name`, value, code.unit.data(namespaces, "NAMESPACES"))
      : code.call(nodeKind === "namespace" ? "prefixName" : "targetName", value);
  consumer.accept(item(code.attempt(span, "name", name)));
}
