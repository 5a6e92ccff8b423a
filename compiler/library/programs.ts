import { parseDeclaration } from "./catalog.js";
import { type BuiltIn, declare, type Traits } from "./declare.js";

// These run another program. A call's first argument says where that comes from, and `linkPrograms` fills it in.

const RUNS: Traits = { needs: ["context", "baseUri"], createsNodes: true, hasEffects: true };

const DECLARATIONS = {
  transform: declare("fn:transform($programs as item(), $options as map(*)) as map(*)", "transform", {
    ...RUNS,
    runsProgram: "stylesheet",
  }),
  "load-xquery-module": declare(
    "fn:load-xquery-module($programs as item(), $namespace as xs:string, $options as map(*)) as map(*)",
    "loadXQueryModule",
    { ...RUNS, runsProgram: "library" },
  ),
};

const parsed = new Map<string, BuiltIn>();

export function programHelper(id: keyof typeof DECLARATIONS): BuiltIn {
  const helper = parsed.get(id) ?? parseDeclaration(DECLARATIONS[id], id);
  parsed.set(id, helper);
  return helper;
}
