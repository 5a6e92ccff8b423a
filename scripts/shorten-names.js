// A minifier cannot rename properties, so the names of the parser's and the trees' internals would be in every bundle.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";

/** Only runtime/ may use these, and never in quotes: not the compiler, generated code or a public type. */
export const INTERNAL_NAMES =
  `records attributeTypes hasUnreadDtd lineStart lineEnd entities treeId tableId lastTag isXmlns
  isXmlId tokenized anyTypeElements baseUris isNamespaceFree openElement addAttribute entryOf readStart readEnd
  checkClosed noteLines joined roots codes isHtml reserve idType isAnyType aliases texts follower binding
  declarations declared defaults elements nesting origin pieces entry
  attributeNames openNames openedAt depthLimit innermost plainTag unprefixed byText byHash latest bindings
  lowest added outer contextItem openCount nextHandle openHandle afterName afterEnd qname lastRoot
  documentUri makeError declaredNamespaces readValue nameTable byCode doctype instruction addText`.split(/\s+/);

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"];
const SHORT_NAMES = [...LETTERS, ...LETTERS.map((letter) => `$${letter}`)];

/** What the built runtime calls a property. */
export const builtName = (name) => SHORT_NAMES[INTERNAL_NAMES.indexOf(name)] ?? name;

/** Renames those properties in every compiled file of the runtime. */
export async function shortenNames(folder) {
  const mangleCache = Object.fromEntries(INTERNAL_NAMES.map((name) => [name, builtName(name)]));
  const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join("|")})$`);
  const mention = new RegExp(`\\b(${INTERNAL_NAMES.join("|")})\\b`);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
  const shorten = async (path) => {
    const text = readFileSync(path, "utf8");
    if (mention.test(text)) writeFileSync(path, (await transform(text, { mangleProps, mangleCache })).code);
  };
  await Promise.all(files.map((name) => shorten(join(folder, name))));
}
