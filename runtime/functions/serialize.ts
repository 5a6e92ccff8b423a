import { fail } from "../errors/errors.js";
import type { Item } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import { isParametersElement, settingsFromElement } from "../serialize/element-settings.js";
import { settingsFromMap } from "../serialize/map-settings.js";
import { resolveParameters, type Settings } from "../serialize/parameters.js";
import { serializeSequence } from "../serialize/serializer.js";

export function serializeItems(items: Sequence, options: Item | undefined): string {
  return serializeSequence(items, resolveParameters(options === undefined ? {} : settingsFrom(options)));
}

function settingsFrom(options: Item): Settings {
  if (typeof options === "object") {
    if (options.kind === "map") return settingsFromMap(options);
    if (options.kind === "node" && isParametersElement(options.tree, options.handle)) {
      return settingsFromElement(options.tree, options.handle);
    }
  }
  return fail("XPTY0004", "the parameters of serialize() must be a map or an output:serialization-parameters element");
}
