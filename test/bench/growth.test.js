import { test } from "uvu";
import * as assert from "uvu/assert";
import { countGrowth } from "../../dist/bench/sections/growth.js";

for (const [name, [few, many]] of Object.entries(countGrowth([1000, 10_000]))) {
  test(`${name}: ten times the input takes at most fifteen times the steps`, () => {
    assert.ok(few >= 1000 && many <= 15 * few, `${few} and ${many} steps`);
  });
}

test.run();
