import type { Sources } from "../messages.js";
import { byId, textElement } from "./elements.js";
import { EXAMPLES } from "./examples.js";

const GENERAL_NOTE = "The compiler runs in this page as you type. Nothing is sent anywhere.";

export function createExampleButtons(open: (sources: Sources) => void): void {
  for (const example of EXAMPLES) {
    const button = textElement("button", example.title);
    button.addEventListener("click", () => open(example));
    byId("examples").append(button);
  }
}

/** Marks the example that a query is, if it is one. */
export function markExample(query: string): void {
  const current = EXAMPLES.find((example) => example.query === query);
  for (const button of byId("examples").children) {
    button.setAttribute("aria-pressed", String(button.textContent === current?.title));
  }
  byId("note").textContent = current?.note ?? GENERAL_NOTE;
}
