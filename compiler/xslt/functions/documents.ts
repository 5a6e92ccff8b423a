import { checked } from "../../analyze/bind/bindings.js";
import { builtInFunction } from "../../analyze/bind/functions.js";
import { call, emptySequence } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ONE_NODE } from "../../expression/lattice/index.js";
import { builtIn } from "../../library/catalog.js";
import type { CallSite } from "../../library/declare.js";
import type { Traits } from "../../library/traits.js";
import type { Span } from "../../source/span.js";
import { runtimeFunction } from "../core/forms.js";
import type { Package } from "../core/package.js";
import { stringIn } from "../core/runtime-arguments.js";
import { stripped, strippedItem } from "../declarations/space.js";
import { isBackwardsCompatible } from "../read/element.js";
import { builtInDocument } from "./built-in-documents.js";
import { anywhere, declared, type SiteCall, sited } from "./declared.js";
import type { XsltFunction } from "./xslt-function.js";

const DOCUMENT = "document($uris as item()*, $base as node()?) as node()*";
const LOADS: Traits = { needs: ["context", "baseUri"], loadsDocuments: true, givesDocumentOrder: true };
const documentsAt = runtimeFunction(DOCUMENT, "documentsAt", LOADS);
const readableDocumentsAt = runtimeFunction(`readable-${DOCUMENT}`, "readableDocumentsAt", LOADS);

/** The nodes that some URIs refer to, as `document()` gives them. */
export function sourceNodes(
  uris: Expression,
  base: Expression | undefined,
  site: CallSite,
  owner: Package,
  span: Span,
): Expression {
  return stripped(documentsAt([uris, base ?? emptySequence(span)], span, site), owner);
}

const bindDocument: SiteCall = ([uris, base], { settings }, span, { element, scope: { owner } }) => {
  const href = base === undefined ? stringIn(uris) : undefined;
  const held = href === undefined ? undefined : builtInDocument(href, element, owner, span);
  if (held !== undefined) return strippedItem(held, owner);
  const node = base && checked(call("head", [base], span), ONE_NODE, "the second argument of document()");
  // A schema that lacks its code list must not go on, whatever its query binding.
  const isLenient = isBackwardsCompatible(element) && owner.source.roots.length > 0;
  if (!isLenient) return sourceNodes(uris, node, settings.callSite, owner, span);
  return stripped(readableDocumentsAt([uris, node ?? emptySequence(span)], span, settings.callSite), owner);
};

/** XPath's function, with the package's white space stripped from what it gives. */
function stripping(id: string, arity: number, strip: typeof stripped): XsltFunction {
  const standard = builtInFunction(builtIn(id, arity), arity);
  return {
    name: standard.name,
    isStatic: true,
    at: ({ scope: { owner } }) => ({
      ...standard,
      call: (args, scope, span) => strip(standard.call(args, scope, span), owner),
    }),
  };
}

export function documentFunctions(): XsltFunction[] {
  return [
    ...sited("document($uris as item()*, $base as node() := .) as node()*", bindDocument),
    stripping("doc", 1, strippedItem),
    stripping("collection", 0, stripped),
    stripping("collection", 1, stripped),
    ...anywhere(
      declared("stream-available($uri as xs:string?) as xs:boolean", "isStreamAvailable", {
        needs: ["context", "baseUri"],
      }),
    ),
  ];
}
