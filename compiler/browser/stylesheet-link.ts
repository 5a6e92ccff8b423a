/// <reference lib="dom" />

import type { Transform } from "../../runtime/browser/processor.js";
import { requestSameOrigin } from "../../runtime/browser/requests.js";
import { fail } from "../../runtime/errors/errors.js";
import { parseXml } from "../../runtime/xml/parse-xml.js";
import type { CompileOptions } from "../options.js";
import { prepareWherePossible } from "../prepared-query.js";

const XSLT_TYPES = ["text/xsl", "text/xml", "application/xml", "application/xslt+xml"];

/** An instruction's pseudo-attributes are written as an element's attributes are. */
function xsltHrefOf({ target, data }: ProcessingInstruction): string | undefined {
  if (target !== "xml-stylesheet") return undefined;
  try {
    const link = parseXml(`<link ${data}/>`).documentElement;
    const isXslt = XSLT_TYPES.includes(link?.getAttribute("type") ?? "") && link?.getAttribute("alternate") !== "yes";
    return (isXslt && link?.getAttribute("href")) || undefined;
  } catch {
    return undefined;
  }
}

/** The URL in the first `<?xml-stylesheet?>` that names an XSLT stylesheet. */
export function stylesheetUrlOf(page: Document): URL | undefined {
  const instructions = [...page.childNodes].filter((node) => node instanceof ProcessingInstruction);
  const href = instructions.map(xsltHrefOf).find((found) => found !== undefined);
  return href === undefined ? undefined : new URL(href, page.URL);
}

/** With a fragment, the URL names a stylesheet that is embedded in a document, which may be the page. */
export function loadStylesheet({ href }: URL): Transform {
  const [file] = href.split("#");
  const text = requestSameOrigin(file) ?? fail("XTSE0165", `the stylesheet ${file} cannot be read from this page`);
  const options: CompileOptions = {
    language: "xslt",
    xpath1Numbers: true,
    baseUri: href,
    filename: file,
    resolve: requestSameOrigin,
  };
  return prepareWherePossible(text, options).serialize;
}
