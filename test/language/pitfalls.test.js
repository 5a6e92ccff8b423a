// Small queries and documents of the kinds that other engines get wrong.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import { parseXml } from "xqc/runtime";
import { gives, raises } from "../support/query.js";

const cases = JSON.parse(readFileSync(new URL("fixtures/pitfalls.json", import.meta.url), "utf8"));

for (const { id, xml, query, expect, error } of cases) {
  test(id, () => {
    const setting = xml === null ? {} : { input: parseXml(new TextEncoder().encode(xml)) };
    if (error === undefined) gives(query, [expect], setting);
    else raises(query, error, setting);
  });
}

test.run();
