import { aggregateFunctions } from "./aggregates.js";
import { arrayFunctions } from "./arrays.js";
import { comparisonFunctions } from "./comparison.js";
import { dateFunctions } from "./dates.js";
import type { Declaration } from "./declare.js";
import { diagnosticFunctions } from "./diagnostics.js";
import { formattingFunctions } from "./formatting.js";
import { higherOrderFunctions } from "./higher-order.js";
import { jsonFunctions } from "./json.js";
import { mapFunctions } from "./maps.js";
import { mathFunctions } from "./math.js";
import { nodeFunctions } from "./nodes.js";
import { numberFunctions } from "./numbers.js";
import { qnameFunctions } from "./qnames.js";
import { regexFunctions } from "./regex.js";
import { resourceFunctions } from "./resources.js";
import { sequenceFunctions } from "./sequences.js";
import { stringFunctions } from "./strings.js";
import { uriFunctions } from "./uris.js";

/** Every built-in function, a topic a file. */
export const DECLARATIONS: readonly (readonly Declaration[])[] = [
  comparisonFunctions,
  sequenceFunctions,
  stringFunctions,
  diagnosticFunctions,
  mapFunctions,
  arrayFunctions,
  higherOrderFunctions,
  numberFunctions,
  mathFunctions,
  aggregateFunctions,
  dateFunctions,
  qnameFunctions,
  nodeFunctions,
  resourceFunctions,
  formattingFunctions,
  uriFunctions,
  regexFunctions,
  jsonFunctions,
];
