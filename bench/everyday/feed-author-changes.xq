declare namespace atom = "http://www.w3.org/2005/Atom";
declare namespace dc = "http://purl.org/dc/elements/1.1/";
count(
  //*:entry[
    not(deep-equal(*:category, following-sibling::*:entry[1]/*:category))
    and dc:creator != preceding-sibling::atom:entry[1]/dc:creator
  ]
)
