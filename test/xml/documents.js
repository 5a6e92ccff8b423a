import fc from "fast-check";

const piecesOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((chosen) => chosen.join(""));

const CHARACTERS = [
  "x",
  "12",
  " ",
  "\n",
  "\r\n",
  "\t",
  "é",
  "€",
  "😀",
  "&amp;",
  "&lt;",
  "&#13;",
  "&#x10000;",
  "&word;",
];
const value = piecesOf(...CHARACTERS, "'", ">");
const leaf = fc.oneof(
  { weight: 3, arbitrary: piecesOf(...CHARACTERS, '"', "] ", "&markup;") },
  piecesOf("<", "&", "]] ", "é", "-->").map((text) => `<![CDATA[${text}]]>`),
  piecesOf("<a>", "- ", "'", "?>").map((text) => `<!--${text}-->`),
  piecesOf("<", "? ", '"', "]]>").map((text) => `<?go ${text}?>`),
);
const attributes = fc
  .tuple(
    fc.dictionary(fc.constantFrom("a", "b", "p:a", "xml:lang"), value),
    fc.dictionary(fc.constantFrom("xmlns", "xmlns:p"), fc.constantFrom("urn:1", "urn:2"), { maxKeys: 1 }),
  )
  .map((maps) =>
    maps
      .flatMap(Object.entries)
      .map(([name, text]) => ` ${name}="${text}"`)
      .join(""),
  );

const { content } = fc.letrec((tie) => ({
  content: fc.array(fc.oneof({ maxDepth: 5 }, leaf, tie("element")), { maxLength: 4 }).map((nodes) => nodes.join("")),
  element: fc
    .tuple(fc.constantFrom("a", "b", "c", "p:a", "é"), attributes, tie("content"))
    .map(([name, written, inside]) =>
      inside === "" ? `<${name}${written}/>` : `<${name}${written}>${inside}</${name} >`,
    ),
}));

const PROLOG = `<?xml version="1.0"?>\r\n<!DOCTYPE r [<!-- it's > --><!ENTITY word "w&#233;"><?p ]>?>
  <!ENTITY markup "<b a='&word;'>]</b>"><!ATTLIST c a CDATA "preset">]>`;

/** The text of well-formed documents that use every kind of markup. */
export const documents = content.map((inside) => `${PROLOG}<r xmlns:p="urn:p">${inside}</r><!--end-->\n`);
