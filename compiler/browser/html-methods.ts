/// <reference lib="dom" />
import { parseHtmlContent } from "../../runtime/browser/results.js";
import { XHTML_NAMESPACE } from "../../runtime/text/namespaces.js";

/**
 * A script cannot turn an XML document into an HTML one, as the browser's XSLT does. So the methods that differ most
 * between the two are made to work as the result's scripts expect.
 */
export function behaveAsHtml(page: Document): void {
  const isOwnHtml = (element: Element): boolean =>
    element.ownerDocument === page && element.namespaceURI === XHTML_NAMESPACE;

  const write = (...texts: string[]): void => page.currentScript?.before(parseHtmlContent(texts.join(""), page));
  Object.assign(page, {
    createElement: (name: string, options?: ElementCreationOptions) =>
      page.createElementNS(XHTML_NAMESPACE, name.toLowerCase(), options),
    write,
    writeln: (...texts: string[]) => write(...texts, "\n"),
  });

  const { prototype } = Element;
  const innerHtml = Object.getOwnPropertyDescriptor(prototype, "innerHTML");
  Object.defineProperty(prototype, "innerHTML", {
    ...innerHtml,
    set(this: Element, html: string | null) {
      if (!isOwnHtml(this) || this instanceof HTMLTemplateElement) innerHtml?.set?.call(this, html);
      else this.replaceChildren(parseInert(html ?? "", this));
    },
  });

  const { insertAdjacentHTML } = prototype;
  prototype.insertAdjacentHTML = function (position, html) {
    if (!isOwnHtml(this)) return insertAdjacentHTML.call(this, position, html);
    const methods = { beforebegin: "before", afterbegin: "prepend", beforeend: "append", afterend: "after" } as const;
    const isInside = position === "afterbegin" || position === "beforeend";
    this[methods[position]](parseInert(html, isInside ? this : (this.parentElement ?? this)));
  };
}

/** As `innerHTML` parses, which runs no script. */
function parseInert(html: string, context: Element): DocumentFragment {
  const scratch = context.ownerDocument.implementation.createHTMLDocument();
  const holder = scratch.createElement(context.localName);
  holder.innerHTML = html;
  const fragment = scratch.createDocumentFragment();
  while (holder.firstChild !== null) fragment.append(holder.firstChild);
  return fragment;
}
