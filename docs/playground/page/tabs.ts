import { byId } from "./elements.js";

/** A tab list that works by mouse and by the arrow keys, Home and End. A tab is known by the id of its panel. */
export class Tabs {
  private readonly tabs: ReadonlyMap<string, HTMLElement>;
  selected: string;

  constructor(list: HTMLElement) {
    this.tabs = new Map(
      [...list.querySelectorAll("button")].map((tab) => [tab.getAttribute("aria-controls") ?? "", tab]),
    );
    [this.selected] = this.tabs.keys();
    for (const [panel, tab] of this.tabs) tab.addEventListener("click", () => this.select(panel));
    list.addEventListener("keydown", (event) => {
      const target = this.targetOf(event.key);
      if (target === undefined) return;
      event.preventDefault();
      this.select(target);
      this.tabs.get(target)?.focus();
    });
  }

  select(chosen: string): void {
    this.selected = chosen;
    for (const [panel, tab] of this.tabs) {
      tab.setAttribute("aria-selected", String(panel === chosen));
      tab.tabIndex = panel === chosen ? 0 : -1;
      byId(panel).hidden = panel !== chosen;
    }
  }

  /** Shows or hides a tab, and says whether it has just appeared. */
  offer(panel: string, isOffered: boolean): boolean {
    const wasOffered = this.offered().includes(panel);
    this.tabs.get(panel)?.toggleAttribute("hidden", !isOffered);
    if (!isOffered && this.selected === panel) this.select(this.offered()[0]);
    return isOffered && !wasOffered;
  }

  private offered(): string[] {
    return [...this.tabs].filter(([, tab]) => !tab.hidden).map(([panel]) => panel);
  }

  private targetOf(key: string): string | undefined {
    const panels = this.offered();
    const index = panels.indexOf(this.selected);
    const targets = new Map([
      ["ArrowLeft", panels.at(index - 1)],
      ["ArrowRight", panels[(index + 1) % panels.length]],
      ["Home", panels[0]],
      ["End", panels.at(-1)],
    ]);
    return targets.get(key);
  }
}
