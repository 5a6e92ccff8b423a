/// <reference lib="dom" />
import { renderPage } from "../browser/page.js";
import { XSLTProcessor } from "../browser/processor.js";

/** A browser that has given XSLT up may keep a class that only throws. */
function hasOwnProcessor(): boolean {
  try {
    return new globalThis.XSLTProcessor() !== undefined;
  } catch {
    return false;
  }
}

if (!hasOwnProcessor()) {
  Object.defineProperty(globalThis, "XSLTProcessor", { value: XSLTProcessor, writable: true, configurable: true });
}
if (typeof document !== "undefined") renderPage(document, document.currentScript);
