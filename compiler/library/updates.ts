import { type Declaration, declare, type Implicit, type Traits } from "./declare.js";

// What the expressions of the Update Facility become. An updating one gives its pending updates as its value (see
// runtime/update/primitives.ts), and each is new, as a constructed node is: so none is lifted out of a loop or shared.

function updating(...needs: Implicit[]): Traits {
  return { needs, createsNodes: true, isUpdating: true };
}

const COPY_MODE = "$preserves as xs:boolean, $inherits as xs:boolean";

export const UPDATE_HELPERS = {
  insert: declare(
    `fn:insert($source as item()*, $position as xs:string, $target as item()*, ${COPY_MODE}) as item()`,
    "insertNodes",
    updating("context"),
  ),
  delete: declare("fn:delete($targets as item()*) as item()*", "deleteNodes", updating()),
  replace: declare(
    `fn:replace($target as item()*, $source as item()*, ${COPY_MODE}) as item()`,
    "replaceNode",
    updating("context"),
  ),
  "replace-value": declare(
    "fn:replace-value($target as item()*, $text as xs:string) as item()",
    "replaceValue",
    updating(),
  ),
  rename: declare(
    "fn:rename($target as item()*, $name as xs:anyAtomicType) as item()",
    "renameNode",
    updating("namespaces"),
  ),
  put: declare(
    "fn:put($node as node(), $uri as xs:string, $parameters as item()? := ()) as item()",
    "putNode",
    updating("baseUri"),
  ),
  "invoke-updating": declare(
    "fn:invoke-updating($function as item(), $arguments as array(*)) as item()*",
    "invokeUpdating",
    {
      ...updating(),
      hasOrderedEffect: true,
    },
  ),
  "compatible-updates": declare("fn:compatible-updates($updates as item()*) as item()*", "compatibleUpdates", {
    ...updating(),
    takesUpdates: true,
  }),
  "pending-updates": declare(
    "fn:pending-updates($updates as item()*, $inherits as xs:boolean) as item()",
    "pendingUpdates",
    { createsNodes: true, takesUpdates: true },
  ),
  "copy-node": declare("fn:copy-node($source as item()*, $preserves as xs:boolean) as node()", "copyNode", {
    needs: ["context"],
    createsNodes: true,
  }),
  "modify-copies": declare("fn:modify-copies($copies as node()+, $pending as item()) as node()+", "modifyCopies", {
    createsNodes: true,
  }),
  "updating-function": declare("fn:updating-function($body as function(*)) as item()", "updatingFunction", {
    hasEffects: true,
  }),
} satisfies Record<string, Declaration>;
