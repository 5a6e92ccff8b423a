import { DOMParser } from "@xmldom/xmldom";
import fontoxpath from "fontoxpath";
import { Node, parseXmlDocument, serializeToWellFormedString } from "slimdom";
import type { Engine } from "./engine.js";

const { createTypedValueFactory, domFacade, evaluateUpdatingExpressionSync, evaluateXPath } = fontoxpath;

function serializeItem(item: unknown): string {
  return item instanceof Node ? serializeToWellFormedString(item) : String(item);
}

/** fontoxpath caches what it compiles, by the query's text. */
export const onSlimdom: Engine<unknown> = {
  parse: (bytes) => parseXmlDocument(bytes.toString()),
  parseJson: (text) => createTypedValueFactory("map(*)")(JSON.parse(text), domFacade),
  compile(query) {
    const options = { language: evaluateXPath.XQUERY_3_1_LANGUAGE };
    // A converted value is accepted as a variable, but not as the context item.
    const onJson = `$json ! (${query})`;
    return (document, json) => {
      const [text, variables] = json === undefined ? [query, null] : [onJson, { json }];
      const items = evaluateXPath(text, document, null, variables, evaluateXPath.ALL_RESULTS_TYPE, options);
      return items.map(serializeItem).join(" ");
    };
  },
};

export const onXmldom: Engine<unknown> = {
  ...onSlimdom,
  parse: (bytes) => new DOMParser().parseFromString(bytes.toString(), "text/xml"),
};

export const updatingOnSlimdom: Engine<unknown> = {
  parse: onSlimdom.parse,
  compile: (query) => (document) => String(evaluateUpdatingExpressionSync(query, document).xdmValue),
};
