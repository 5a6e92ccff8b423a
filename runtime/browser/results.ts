/// <reference lib="dom" />
import { fail } from "../errors/errors.js";
import type { OutputDescription } from "../run/options.js";
import { XHTML_NAMESPACE } from "../text/namespaces.js";
import { escapeText } from "../tree/markup/escape.js";
import { ELEMENT, TEXT } from "../tree/tree.js";

// A result is serialized and then parsed by the browser, as in Chromium. That is what makes `disable-output-escaping`
// work, and gives a table its tbody.

export interface Result extends OutputDescription {
  readonly text: string;
}

const DOCTYPE = /<!DOCTYPE (?:"[^"]*"|'[^']*'|[^>])*>\n?/;

/** Where Firefox puts a result that is no document. */
const WRAPPER_NAMESPACE = "http://www.mozilla.org/TransforMiix";

/** Chromium's page for the text method. */
function pageFor(text: string): Result {
  return {
    text: `<html xmlns="${XHTML_NAMESPACE}">\n<head><title/></head>\n<body>\n<pre>${escapeText(text)}</pre>\n</body>\n</html>`,
    method: "xml",
    encoding: "UTF-8",
    mediaType: "application/xhtml+xml",
    doctypePublic: "-//W3C//DTD XHTML 1.0 Strict//EN",
    doctypeSystem: "http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd",
  };
}

function isXml({ method }: Result): boolean {
  return method === "xml" || method === "xhtml";
}

export function resultFragment(result: Result, owner: Document): DocumentFragment {
  const fragment = owner.createDocumentFragment();
  if (result.method === "html") fragment.append(parseHtmlContent(result.text, owner));
  else for (const node of isXml(result) ? parseXmlContent(result, owner) : [result.text]) fragment.append(node);
  return fragment;
}

/** `maker` is any document. */
export function resultDocument(result: Result, maker: Document): Document {
  if (result.method === "html") return parseHtmlPage(result.text, maker);
  if (isXml(result)) return xmlDocument(result, maker, null);
  return xmlDocument(pageFor(result.text), maker, XHTML_NAMESPACE);
}

/** Unlike `innerHTML`, this leaves scripts able to run once they are inserted, as those of the browser's XSLT are. */
function parseWithin(context: Element, text: string): DocumentFragment {
  const range = context.ownerDocument.createRange();
  range.selectNodeContents(context);
  return range.createContextualFragment(text);
}

/** A template may hold anything, so the rows and cells of a table survive without it. */
export function parseHtmlContent(text: string, maker: Document): DocumentFragment {
  const page = maker.contentType === "text/html" ? maker : maker.implementation.createHTMLDocument();
  return parseWithin(page.createElement("template"), text);
}

function parseXmlContent({ text, doctypeSystem }: Result, maker: Document): ChildNode[] {
  const content = doctypeSystem === undefined ? text : text.replace(DOCTYPE, "");
  try {
    // Chromium would drop an html element at the top.
    const context = maker.implementation.createDocument(null, "context").documentElement;
    return [...(parseWithin(context, `<result>${content}</result>`).firstChild?.childNodes ?? [])];
  } catch (cause) {
    return fail("SERE0003", "the result is not well-formed XML", { cause });
  }
}

function parseHtmlPage(text: string, maker: Document): Document {
  const Parser = globalThis.DOMParser ?? maker.defaultView?.DOMParser;
  if (Parser !== undefined) return new Parser().parseFromString(text, "text/html");
  // In jsdom a document need not have a window.
  const page = maker.implementation.createHTMLDocument();
  page.open().write(text);
  page.close();
  return page;
}

/** The namespace decides the document's content type. */
function xmlDocument(result: Result, maker: Document, namespace: string | null): Document {
  const { implementation } = maker;
  const document = implementation.createDocument(namespace, null);
  const nodes = parseXmlContent(result, maker);
  const elements = nodes.filter(({ nodeType }) => nodeType === ELEMENT);
  const hasText = nodes.some(({ nodeType, textContent }) => nodeType === TEXT && textContent?.trim());
  if (elements.length > 1 || hasText) {
    const wrapper = document.appendChild(document.createElementNS(WRAPPER_NAMESPACE, "transformiix:result"));
    for (const node of nodes) wrapper.append(node);
    return document;
  }
  const { doctypePublic = "", doctypeSystem } = result;
  for (const node of nodes.filter(({ nodeType }) => nodeType !== TEXT)) {
    if (node === elements[0] && doctypeSystem !== undefined) {
      document.append(implementation.createDocumentType(node.nodeName, doctypePublic, doctypeSystem));
    }
    document.append(node);
  }
  return document;
}
