// Documents in every style that `edit` must keep.
import fc from "fast-check";

const oneOf = fc.constantFrom;
const joined = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength }).map((parts) => parts.join(""));

const DOCTYPE = `<!DOCTYPE r [
  <!-- it's > --> <!ENTITY word "w&#233;"> <!ENTITY none "">
  <!ENTITY leaf "<b k='&word;'>]]</b>"> <!ENTITY branch 'x<c>&leaf;<!--e--></c>&leaf;y'>
]>`;

const space = oneOf("", "", " ", "\n  ");
const text = oneOf(
  "x",
  " ",
  "\n",
  "\n  ",
  "\n\t",
  "é",
  "&amp;",
  "&#233;",
  "&#10;",
  "]",
  "<![CDATA[<a>]]>",
  "<![CDATA[]]>",
);
const reference = oneOf("&word;", "&none;", "&leaf;", "&branch;");
const leaf = oneOf("<!--c-->", "<!-- <a> -->", "<?p?>", "<?p  <a> ?>");

const attribute = (name, ...values) =>
  fc.oneof(
    oneOf(""),
    fc
      .tuple(oneOf(" ", "\n    "), space, oneOf('"', "'"), oneOf(...values))
      .map(([before, around, quote, value]) => `${before}${name}${around}=${around}${quote}${value}${quote}`),
  );

const attributes = fc
  .tuple(
    attribute("k", "1", "", "/>", "&#9;&quot;", "a\nb"),
    fc.oneof(oneOf(""), oneOf(""), attribute("xmlns", "u", ""), attribute("xml:space", "preserve", "default")),
    attribute("p:n", "é"),
  )
  .map((parts) => parts.join(""));

function elements(depth, pieces) {
  const child = depth === 0 ? leaf : fc.oneof(elements(depth - 1, pieces), elements(depth - 1, pieces), leaf);
  const indentation = `\n${"  ".repeat(3 - depth)}`;
  const lines = fc.array(fc.tuple(oneOf(indentation, indentation, " "), child), { maxLength: 4 });
  const content = fc.oneof(
    joined(fc.oneof(...pieces, child, fc.constant("<b/>>")), 4),
    lines.map((children) => children.flat().join("") + indentation.slice(0, -2)),
  );
  return fc
    .tuple(oneOf("a", "b", "p:c"), attributes, space, fc.option(content, { freq: 4 }))
    .map(([name, inTag, last, inner]) =>
      inner === null ? `<${name}${inTag}${last}/>` : `<${name}${inTag}${last}>${inner}</${name}${last}>`,
    );
}

const outside = joined(fc.oneof(oneOf("\n", " "), leaf), 2);

function bodies(doctype, pieces) {
  return fc
    .tuple(
      outside,
      outside,
      joined(
        fc.tuple(space, elements(2, pieces)).map((parts) => parts.join("")),
        3,
      ),
      outside,
    )
    .map(([first, second, content, last]) => `${first}${doctype}${second}<r xmlns:p="v">${content}\n</r>${last}`)
    .filter((body) => !/]]>/.test(body.replace(/<!\[CDATA\[.*?]]>/g, "")));
}

/** Without a DTD, which not every DOM reads. */
export const plainDocuments = bodies("", [text]);

const declaration = (encoding) => `<?xml version='1.0' encoding="${encoding}" ?>`;

const FORMS = [
  (body) => body,
  (body) => `\uFEFF${declaration("UTF-8")}${body}`,
  (body) => Buffer.from(body),
  (body) => Buffer.from(`\uFEFF${body}`),
  (body) => Buffer.from(declaration("ISO-8859-1") + body, "latin1"),
  (body) => Buffer.from(`\uFEFF${declaration("UTF-16")}${body}`, "utf16le"),
  (body) => Buffer.from(`\uFEFF${body}`, "utf16le").swap16(),
];

/** Each is a string or bytes. */
export const files = fc
  .tuple(fc.oneof(plainDocuments, bodies(DOCTYPE, [text, reference])), oneOf("\n", "\r\n", "\r"), oneOf(...FORMS))
  .map(([body, lineEnd, save]) => save(body.replaceAll("\n", lineEnd)));
