/// <reference lib="dom" />

import { XQueryError } from "../../runtime/errors/errors.js";
import { XHTML_NAMESPACE } from "../../runtime/text/namespaces.js";
import { behaveAsHtml } from "./html-methods.js";
import { holdScripts } from "./page-scripts.js";
import { XSLTProcessor } from "./processor.js";
import { loadStylesheet, stylesheetUrlOf } from "./stylesheet-link.js";

/**
 * Shows an XML page as its `<?xml-stylesheet?>` says. A browser with XSLT of its own runs no script of such a page, so
 * it never gets here. `polyfill` is the element that loaded this script, which the stylesheet is not to see.
 */
export function renderPage(page: Document, polyfill: Element | null): void {
  const url = stylesheetUrlOf(page);
  if (url === undefined) return;
  const render = (): void => {
    polyfill?.remove();
    try {
      show(page, transformed(page, url));
    } catch (error) {
      if (!(error instanceof XQueryError)) throw error;
      showError(page, error);
    }
  };
  if (page.readyState !== "loading") {
    render();
    return;
  }
  // The raw text would show while the rest of the page arrives.
  const hiding = page.documentElement.animate({ opacity: 0 }, { fill: "forwards" });
  page.addEventListener("readystatechange", () => hiding.cancel(), { once: true });
  page.addEventListener("readystatechange", render, { once: true });
}

function transformed(page: Document, url: URL): Document {
  const processor = new XSLTProcessor();
  processor.importStylesheet(loadStylesheet(url));
  const result = processor.transformToDocument(page);
  if (result === null) throw processor.error;
  return result;
}

function show(page: Document, result: Document): void {
  const root = result.documentElement && page.importNode(result.documentElement, true);
  if (root?.namespaceURI === XHTML_NAMESPACE) behaveAsHtml(page);
  // A parser that runs scripts leaves what is in these as text.
  for (const unused of root?.querySelectorAll("noscript") ?? []) unused.replaceChildren();
  const runScripts = holdScripts(page, root);
  page.replaceChildren();
  if (root !== null) page.append(root);
  runScripts();
}

function showError(page: Document, { code, message, frame = "" }: XQueryError): void {
  const report = page.createElementNS(XHTML_NAMESPACE, "pre");
  report.textContent = `XSLT error ${code}: ${message}\n${frame}`;
  page.documentElement.replaceWith(report);
}
