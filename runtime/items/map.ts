import type { Atomic } from "../atomic/atomic.js";
import { fail } from "../errors/errors.js";
import { type Compact, compact } from "./compact.js";
import type { Item, MapItem } from "./item.js";
import { MapBuilder } from "./maps/builder.js";
import { nativeKey } from "./maps/key.js";
import { indexOfKey, SMALL_MAP_SIZE, SmallMap } from "./maps/small-map.js";
import type { Sequence } from "./sequence.js";

/** A map constructor. The map may keep `keys`, so nobody may change it afterwards. */
export function createMap(keys: readonly Atomic[], values: readonly (Item | Sequence | undefined)[]): MapItem {
  if (keys.length <= SMALL_MAP_SIZE) {
    for (let index = 1; index < keys.length; index++) {
      if (indexOfKey(keys, nativeKey(keys[index])) < index) failDuplicate(keys[index]);
    }
    return new SmallMap(keys, values.map(compact));
  }
  const builder = new MapBuilder();
  for (let index = 0; index < keys.length; index++) {
    if (builder.indexOf(keys[index]) >= 0) failDuplicate(keys[index]);
    builder.add(keys[index], compact(values[index]));
  }
  return builder.finish();
}

/** The same for a few keys that are known to differ. The map keeps both arrays. */
export function createRecord(keys: readonly Atomic[], values: readonly Compact[]): MapItem {
  return new SmallMap(keys, values);
}

function failDuplicate(key: Atomic): never {
  return fail("XQDY0137", `the key "${key}" occurs twice in a map constructor`);
}
