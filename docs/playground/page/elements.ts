/** An element of index.html. */
export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (element === null) throw new Error(`the page has no element #${id}`);
  return element;
}

export function controlById<Control extends HTMLElement>(id: string, type: new () => Control): Control {
  const element = byId(id);
  if (!(element instanceof type)) throw new Error(`#${id} is not an ${type.name}`);
  return element;
}

export function textElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  text: string,
  className = "",
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.textContent = text;
  if (className !== "") element.className = className;
  return element;
}

export function button(label: string, action: () => void, className = ""): HTMLButtonElement {
  const element = textElement("button", label, className);
  element.type = "button";
  element.addEventListener("click", action);
  return element;
}

/** Says whether the browser let the page do it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

const NOTICE_MS = 3500;
let noticeTimer: number | undefined;

/** Shows a short message for a moment. */
export function notify(message: string): void {
  const notice = byId("notice");
  notice.textContent = message;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.replaceChildren(), NOTICE_MS);
}
