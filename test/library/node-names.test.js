// Work that is kept from one name or path for the next.
import { test } from "uvu";
import { gives, serializes } from "../support/query.js";

test("paths, in any order", () => {
  const xml = "<r>t<a><b/></a><c/>u<a><b/><b x='1'/></a></r>";
  const paths = ["/r[1]/a[2]/b[2]/@x", "/r[1]/a[1]/b[1]", "/r[1]/text()[2]", "/", "/r[1]/a[2]/b[1]", "/r[1]/c[1]"];
  gives('(//@x, (//b)[1], /r/text()[2], /, (//b)[2], //c) ! replace(path(), "Q{}", "", "q")', paths, { xml });
});

test("a computed name is in the namespace that it is given each time", () => {
  const made = '(QName("urn:a", "n"), QName("urn:b", "n"), "n", " n ", "Q{urn:c}n", "xml:n") ! element { . } {}';
  gives(`${made} ! namespace-uri()`, ["urn:a", "urn:b", "", "", "urn:c", "http://www.w3.org/XML/1998/namespace"]);
});

test("copies from one scope into another each declare what they need", () => {
  const xml = '<r xmlns:p="urn:p"><p:a/><b/><p:a/></r>';
  const expected = '<x xmlns="urn:x"><p:a xmlns:p="urn:p"/><b xmlns:p="urn:p" xmlns=""/><p:a xmlns:p="urn:p"/></x>';
  serializes('<x xmlns="urn:x">{ /*/* }</x>', expected, { xml });
});

test.run();
