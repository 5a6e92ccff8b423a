/// <reference lib="dom" />

const JAVASCRIPT_TYPE = /^$|^module$|(java|ecma)script/i;

/** A script that is out of the page for now, and what keeps its place. */
interface HeldScript {
  readonly script: Element;
  readonly mark: Comment;
}

function isDeferred({ script }: HeldScript): boolean {
  return script.getAttribute("type") === "module" || (script.hasAttribute("src") && script.hasAttribute("defer"));
}

/** A script that a parser has made without running it never runs, but a new one with its attributes does. */
function restart({ script, mark }: HeldScript): Element {
  const fresh = script.ownerDocument.createElementNS(script.namespaceURI, script.localName);
  for (const { namespaceURI, name, value } of script.attributes) fresh.setAttributeNS(namespaceURI, name, value);
  fresh.textContent = script.textContent;
  mark.replaceWith(fresh);
  return fresh;
}

/** One that is not loaded sends no event. */
function holdsUpOthers(script: Element): boolean {
  const isLoaded = script.hasAttribute("src") && JAVASCRIPT_TYPE.test(script.getAttribute("type")?.trim() ?? "");
  return isLoaded && !script.hasAttribute("async") && !script.hasAttribute("nomodule");
}

/** Takes the scripts out of a page's new root, and gives what runs them in the order that a parser would. */
export function holdScripts(page: Document, root: Element | null): () => void {
  const held = [...(root?.querySelectorAll("script") ?? [])].map((script) => {
    const mark = page.createComment("");
    script.replaceWith(mark);
    return { script, mark };
  });
  return () => runScripts(page, held);
}

/** `DOMContentLoaded`, which is about to come, waits for them. */
function runScripts(page: Document, scripts: readonly HeldScript[]): void {
  const pending = [...scripts.filter((script) => !isDeferred(script)), ...scripts.filter(isDeferred)];
  let wasHeldBack = false;
  const holdBack = (event: Event): void => {
    event.stopImmediatePropagation();
    wasHeldBack = true;
  };

  function runPending(): void {
    for (let script = pending.shift(); script !== undefined; script = pending.shift()) {
      const fresh = restart(script);
      if (!holdsUpOthers(fresh) || !fresh.isConnected) continue;
      for (const type of ["load", "error"]) fresh.addEventListener(type, runPending);
      return;
    }
    removeEventListener("DOMContentLoaded", holdBack, true);
    if (wasHeldBack) page.dispatchEvent(new Event("DOMContentLoaded", { bubbles: true }));
  }

  addEventListener("DOMContentLoaded", holdBack, true);
  runPending();
}
