import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../text/namespaces.js";
import { detach } from "../text/text-buffer.js";
import { refuse } from "./errors.js";
import type { Scanner } from "./state.js";

/** A prefix and what it stands for at the parser's position; "" if nothing. */
export interface Binding {
  readonly prefix: string;
  uri: string;
}

/** What a declaration replaced, and the depth of its element. */
export interface HiddenBinding {
  readonly binding: Binding;
  readonly uri: string;
  readonly depth: number;
  readonly outer: HiddenBinding | undefined;
}

export const bindingOf = ({ bindings }: Scanner, prefix: string): Binding => {
  const binding = bindings.get(prefix) ?? { prefix: detach(prefix), uri: prefix === "xml" ? XML_NAMESPACE : "" };
  bindings.set(binding.prefix, binding);
  return binding;
};

export const checkDeclaration = (scanner: Scanner, prefix: string, uri: string): void => {
  if ((prefix === "xml") !== (uri === XML_NAMESPACE) || prefix === "xmlns" || uri === XMLNS_NAMESPACE) {
    refuse(scanner, "the xml and xmlns namespaces are reserved");
  }
  if (uri === "" && prefix !== "" && !scanner.isVersion11) refuse(scanner, `xmlns:${prefix} cannot be empty`);
};
