/** Up to the end of the root element's name, which it gives as a prefix and a local part. */
export const ROOT_START = /^(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^[>]|\[.*?\])*>)*<(?:([\w.-]+):)?([\w.-]+)/s;

/** The language that a text is plainly in. "xquery" stands for XPath too. */
export function evidentLanguage(text: string): "xquery" | "xslt" | "schematron" | undefined {
  if (!text.trimStart().startsWith("<")) return "xquery";
  const name = ROOT_START.exec(text)?.[2];
  if ((name === "stylesheet" || name === "transform") && text.includes("/1999/XSL/Transform")) return "xslt";
  return name === "schema" && /(dsdl|xml)\/schematron/.test(text) ? "schematron" : undefined;
}
