import { DOMParser } from "@xmldom/xmldom";
import type { Engine } from "./engine.js";
import { compiled } from "./xqc.js";

export const compiledOnXmldom: Engine<unknown> = {
  ...compiled,
  parse: (bytes) => new DOMParser().parseFromString(bytes.toString(), "text/xml"),
};
