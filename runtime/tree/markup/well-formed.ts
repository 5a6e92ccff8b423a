// What these refuse can come only from a DOM, above all one parsed from HTML.
import type { QName } from "../../atomic/qname.js";
import { fail } from "../../errors/errors.js";

export function xmlName(name: QName | undefined): string {
  if (name && /^[-.\d]|[^-.\w\xb7-\uffff]/.test(name.local.replace(/^xml:/, "")))
    fail("SERE0005", `XML cannot hold the name ${name}`);
  return `${name}`;
}

export function xmlComment(value: string): string {
  const comment = `<!--${value}-->`;
  return /--|-$/.test(value) ? fail("SERE0003", `XML cannot hold the comment ${comment.slice(0, 60)}`) : comment;
}
