import { readFileSync } from "node:fs";
import type { ParserOptions, ResolveEntity } from "../../../../runtime/xml/options.js";
import { xhtmlEntities } from "../../../../runtime/xml/xhtml-entities.js";
import { isFile, localPathOf } from "../../module-files.js";
import type { Arguments, Option } from "../arguments.js";
import type { Tell } from "../standard-streams.js";
import { limitsOf } from "./compile-settings.js";

export const DTD: Option = { name: "dtd", help: "read the DTDs and entities that a document names, from local files" };

export const LOCATIONS: Option = { name: "locations", help: "give the line of a bad value, even in a large file" };

/** Only local files are read, never the network. */
export function readLocalFile(uri: string): Uint8Array | undefined {
  const path = localPathOf(uri, process.cwd());
  return path !== undefined && isFile(path) ? readFileSync(path) : undefined;
}

const localEntities: ResolveEntity = (systemId, publicId) =>
  readLocalFile(systemId) ?? xhtmlEntities(systemId, publicId);

/** How a command reads every XML document. */
export function xmlReadingOf(args: Arguments, tell: Tell): ParserOptions {
  return {
    limits: limitsOf(args),
    resolveEntity: args.has(DTD) ? localEntities : xhtmlEntities,
    lenient: true,
    locations: args.has(LOCATIONS),
    warn: (fault) => tell(`warning: ${fault}`),
  };
}
