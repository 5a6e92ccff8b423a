import type { QName } from "../../../runtime/atomic/qname.js";
import type { Namespaces } from "../../resolve/namespaces.js";
import { parseFragment } from "../../syntax/index.js";

/** Reads a key of a compile option: `name`, `prefix:name` or `Q{uri}name`. */
export function parseOptionName(text: string, option: string, namespaces: Namespaces): QName {
  return namespaces.resolve(parseFragment({ name: `options.${option}`, text }, (parser) => parser.name()));
}
