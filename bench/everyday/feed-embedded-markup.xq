declare namespace atom = "http://www.w3.org/2005/Atom";
declare namespace h = "http://www.w3.org/1999/xhtml";
for $entry in //atom:entry[.//h:b[starts-with(., "the") or ends-with(., "а")]]
return string-length(string-join($entry//h:p ! serialize(., map { "omit-xml-declaration": true() })))
