import { controlById } from "./elements.js";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; form-action 'none'";
/** A browser may connect to a host for these before it asks the policy. */
const REACHING_OUT = "script, link, base, meta[http-equiv], iframe, frame, object, embed, template";
const ADDRESSES = ["src", "srcset", "poster", "background", "href", "xlink:href", "ping", "action"];

function withoutReach(html: string): string {
  // A parsed document has no window, so it runs and loads nothing.
  const page = new DOMParser().parseFromString(html, "text/html");
  for (const element of page.querySelectorAll(REACHING_OUT)) element.remove();
  for (const element of page.querySelectorAll("*")) {
    for (const name of ADDRESSES) {
      const address = element.getAttribute(name);
      if (address === null || address.startsWith("data:") || address.startsWith("#")) continue;
      // A link keeps its look.
      if (element.localName === "a" && name === "href") element.setAttribute(name, "#");
      else element.removeAttribute(name);
    }
  }
  return page.documentElement.outerHTML;
}

/** The frame's sandbox stops scripts, forms and new windows, and the policy stops every request. */
export function showPreview(html: string): void {
  const opening = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><base href="about:srcdoc">`;
  const frame = controlById("preview", HTMLIFrameElement);
  const content = opening + withoutReach(html);
  if (frame.srcdoc === content) return;
  // Changing a frame's content would add to the browser's history, and a new frame does not.
  const fresh = frame.cloneNode();
  frame.replaceWith(Object.assign(fresh, { srcdoc: content }));
}
