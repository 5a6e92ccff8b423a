import {
  buildsTree,
  IS_VERSION_1,
  isLegacyEncoding,
  isRawMethod,
  type OutputDefinition,
} from "../../../runtime/xslt/output/definition.js";
import { build } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Module, SerializerName } from "../../expression/module.js";
import { runtimeFunction } from "../core/forms.js";
import type { Package } from "../core/package.js";
import { dataLiteral, TAKES_DATA } from "../core/runtime-arguments.js";
import type { InstructionScope } from "../core/scope.js";
import type { Stylesheet } from "../core/stylesheet.js";
import { settingsOf } from "../core/xpath.js";
import { flagOf } from "../read/attributes.js";
import { isBackwardsCompatible, type XslElement } from "../read/element.js";
import { outputDefinitions } from "./definitions.js";

const markUnescaped = runtimeFunction(
  "unescaped($output as xs:string?, $text as xs:string) as xs:string",
  "markUnescaped",
  { needs: ["context"], neverFails: true },
);
const unmarked = runtimeFunction("unmarked($text as xs:string) as xs:string", "unmarked", {
  needs: ["context"],
  neverFails: true,
});
const deliveredResult = runtimeFunction(
  "delivered-result($data as xs:string, $items as item()*) as item()*",
  "deliveredResult",
  { needs: ["context"], prepare: TAKES_DATA, createsNodes: true },
);
const principalResult = runtimeFunction("principal-result($implicit as item()*) as item()*", "principalResult", {
  needs: ["context"],
  hasOrderedEffect: true,
});

/** What the instructions that have been bound need of the principal result. */
interface OutputFeatures {
  disablesEscaping?: boolean;
  hasResultDocuments?: boolean;
}

const features = new WeakMap<Stylesheet, OutputFeatures>();

export function outputFeatures(stylesheet: Stylesheet): OutputFeatures {
  const known = features.get(stylesheet) ?? {};
  features.set(stylesheet, known);
  return known;
}

/** The text of an `xsl:text` or `xsl:value-of`, by its `disable-output-escaping`. */
export function escapedAsAsked(text: Expression, element: XslElement, scope: InstructionScope): Expression {
  if (!flagOf(element, "disable-output-escaping")) {
    return element.children.some(({ kind }) => kind === "element") ? unmarked([text], element.span) : text;
  }
  outputFeatures(scope.owner.stylesheet).disablesEscaping = true;
  return markUnescaped([scope.hidden.output(element.span), text], element.span);
}

/** For a document: the one that brings the least code into a bundle. */
function lightestSerializer({ method, encoding }: OutputDefinition, disablesEscaping = false): SerializerName {
  if (isLegacyEncoding(encoding)) return "generalSerializer";
  if (disablesEscaping) return "unescapingSerializer";
  return method === undefined ? "detectingSerializer" : "stylesheetSerializer";
}

/** Makes the principal result of the raw one. Call it once every instruction has been bound. */
export function principalOutput(
  content: Expression,
  owner: Package,
  root: XslElement,
): Pick<Module, "body" | "output" | "serializer"> {
  const { span } = root;
  const { disablesEscaping, hasResultDocuments } = outputFeatures(owner.stylesheet);
  const output: OutputDefinition = {
    ...outputDefinitions(owner)[""],
    ...(isBackwardsCompatible(root) && { [IS_VERSION_1]: "" }),
  };
  const isPlainTree =
    buildsTree(output) &&
    !isRawMethod(output.method) &&
    output["item-separator"] === undefined &&
    !owner.stylesheet.options.flexibleStart;
  const site = { ...settingsOf(root, owner).constructorSite, isResult: true };
  const implicit = isPlainTree
    ? build({ kind: "DocumentConstructor", content, site }, span)
    : deliveredResult([dataLiteral(output, span), content], span);
  return {
    body: hasResultDocuments ? principalResult([implicit], span) : implicit,
    output,
    serializer: isPlainTree && !hasResultDocuments ? lightestSerializer(output, disablesEscaping) : "generalSerializer",
  };
}
