import { XQueryError } from "../../../runtime/errors/errors.js";
import { resourceUri } from "../../../runtime/resources/resources.js";
import { XML_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { hasScheme } from "../../../runtime/text/uri-reference.js";
import { xmlEncoding } from "../../../runtime/xml/decode.js";
import { decodeText } from "../../../runtime/xml/decode-text.js";
import { parseXml } from "../../../runtime/xml/parse-xml.js";
import type { HeldDocument } from "../../../runtime/xslt/held-documents.js";
import type { Expression } from "../../expression/expression.js";
import type { CompileOptions } from "../../options.js";
import type { Span } from "../../source/span.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import { runtimeFunction } from "../core/forms.js";
import { type Package, perPackage } from "../core/package.js";
import { dataLiteral, oncePerRun, TAKES_DATA } from "../core/runtime-arguments.js";
import type { XslElement } from "../read/element.js";

// Documents that are read at compile time, so that the module needs no file to run.

const heldDocument = runtimeFunction("held-document($data as xs:string) as document-node()", "heldDocument", {
  needs: ["context"],
  prepare: TAKES_DATA,
});

const documentsByUri = perPackage(() => new Map<string, ((span: Span) => Expression) | undefined>());

function hasBaseOfItsOwn(element: SourceElement | undefined): boolean {
  if (element === undefined) return false;
  return (
    element.attributes.some(({ name }) => name.local === "base" && name.namespace === XML_NAMESPACE) ||
    hasBaseOfItsOwn(element.parent)
  );
}

function textAt(uri: string, { resolve }: CompileOptions): string | undefined {
  const source = resolve?.(uri) ?? undefined;
  return typeof source === "object" ? decodeText(source, { encoding: xmlEncoding(source, () => {}) }) : source;
}

/** With the external entities that it needs. What cannot be read now is left to fail if and when it is reached. */
function readWhole(uri: string, ownText: string | undefined, options: CompileOptions): HeldDocument | undefined {
  const entities: [string, string][] = [];
  function resolveEntity(systemId: string): string | undefined {
    const text = textAt(systemId, options);
    if (text !== undefined) entities.push([systemId, text]);
    return text;
  }
  try {
    const text = ownText ?? textAt(uri, options);
    if (text !== undefined) parseXml(text, { baseUri: uri || undefined, resolveEntity });
    return text === undefined ? undefined : { uri, text, entities, isModule: ownText !== undefined };
  } catch (error) {
    if (error instanceof XQueryError) return undefined;
    throw error;
  }
}

/** The document at a relative URI, where the compile option `resolve` finds it. "" is the element's own module. */
export function builtInDocument(href: string, element: XslElement, owner: Package, span: Span): Expression | undefined {
  if (hasScheme(href) || !/^[^#%:]*$/.test(href)) return undefined;
  const uri = resourceUri(href, element.inherited.baseUri, "FODC0005").replace(/#.*/s, "");
  const ownText = href === "" && !hasBaseOfItsOwn(element.source) ? element.span.file.text : undefined;
  if (ownText === undefined && owner.stylesheet.options.embedDocuments === false) return undefined;
  const known = documentsByUri(owner);
  if (!known.has(uri)) {
    const held = readWhole(uri, ownText, owner.stylesheet.options);
    known.set(uri, held && oncePerRun(owner, "document", span, () => heldDocument([dataLiteral(held, span)], span)));
  }
  return known.get(uri)?.(span);
}
