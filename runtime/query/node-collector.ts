import { NodeOutput } from "../output/node-output.js";
import type { DynamicContext } from "../run/context.js";

export function collectNodes(context: DynamicContext, limit?: number): NodeOutput {
  return new NodeOutput(context, limit);
}
