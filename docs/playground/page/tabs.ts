import { byId } from "./elements.js";

/** Makes a tab list work by mouse and by the arrow keys, Home and End. */
export function connectTabs(list: HTMLElement): void {
  const tabs = [...list.querySelectorAll("button")];
  function select(chosen: HTMLElement): void {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", String(tab === chosen));
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls") ?? "").hidden = tab !== chosen;
    }
    chosen.focus();
  }
  tabs.forEach((tab, index) => {
    const targets = new Map([
      ["ArrowLeft", tabs.at(index - 1)],
      ["ArrowRight", tabs[(index + 1) % tabs.length]],
      ["Home", tabs[0]],
      ["End", tabs.at(-1)],
    ]);
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const target = targets.get(event.key);
      if (target === undefined) return;
      event.preventDefault();
      select(target);
    });
  });
}
