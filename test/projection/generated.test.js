import fc from "fast-check";
import { test } from "uvu";
import { XQueryError } from "xqc/runtime";
import { queries as anyQueries } from "../optimizer/generated/arbitraries.js";
import { MODES } from "../support/query.js";
import { assertAgreement } from "./agreement.js";
import { documents, recordQueries, settingsFor } from "./arbitraries.js";

function compiled(make, source) {
  try {
    return make(source);
  } catch (error) {
    if (error instanceof XQueryError && error.code !== "XPST0003") return undefined;
    throw error;
  }
}

function agree(queries, share) {
  const property = fc.asyncProperty(queries, fc.tuple(documents, documents, documents), async (source, xmls) => {
    for (const [mode, make] of Object.entries(MODES)) {
      const query = compiled(make, source);
      for (const xml of query === undefined ? [] : xmls) await assertAgreement(query, xml, `${mode}, on ${xml}`, 40);
    }
  });
  return fc.assert(property, settingsFor(share));
}

test("queries on records give the same whole, projected and streamed", () => agree(recordQueries, 0.6));

test("queries of any kind give the same whole, projected and streamed", () => agree(anyQueries, 0.15));

test.run();
