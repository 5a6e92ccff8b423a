import type { Field } from "../messages.js";
import type { Workspace } from "../workspace.js";
import { byId, textElement } from "./elements.js";

function labelled(name: string, value: string, hint: string, onInput: (text: string) => void): HTMLElement {
  const input = Object.assign(document.createElement("input"), { value, placeholder: hint, spellcheck: false });
  input.autocapitalize = "off";
  input.addEventListener("input", () => onInput(input.value));
  const label = textElement("label", "");
  label.append(textElement("span", name), input);
  return label;
}

function hintOf({ type, isRequired }: Field): string {
  if (!isRequired) return type === undefined ? "its default" : `${type}, or its default`;
  return type ?? "text, a number or JSON";
}

/** A field for each external variable or parameter, and one for the default namespace once there is one. */
export class Fields {
  private shown = "";

  constructor(
    private readonly current: () => Workspace,
    private readonly onEdit: (change: Partial<Workspace>) => void,
  ) {}

  clear(): void {
    this.shown = "";
    byId("fields").replaceChildren();
  }

  /** Fields are made anew only when they differ, so that the one being typed in keeps the focus. */
  show(fields: readonly Field[]): void {
    const { variables, namespace, language } = this.current();
    const isEditingNamespace = document.activeElement?.closest("#namespace") != null;
    const hasNamespace = (namespace !== "" || isEditingNamespace) && (language === "xpath" || language === "xquery");
    const key = JSON.stringify([fields, hasNamespace]);
    const namespaceInput = document.querySelector("#namespace input");
    if (namespaceInput instanceof HTMLInputElement) namespaceInput.value = namespace;
    if (key === this.shown) return;
    this.shown = key;
    const labels = fields.map((field) => {
      const { name } = field;
      const onInput = (text: string): void => this.onEdit({ variables: { ...this.current().variables, [name]: text } });
      return labelled(`$${name}`, Object.hasOwn(variables, name) ? variables[name] : "", hintOf(field), onInput);
    });
    if (hasNamespace) {
      const label = labelled("Default namespace", namespace, "none", (text) => this.onEdit({ namespace: text }));
      labels.push(Object.assign(label, { id: "namespace" }));
    }
    byId("fields").replaceChildren(...labels);
  }
}
