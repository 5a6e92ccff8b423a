declare namespace atom = "http://www.w3.org/2005/Atom";
declare namespace dc = "http://purl.org/dc/elements/1.1/";
let $entries := for $entry in //atom:entry order by xs:dateTime($entry/atom:updated) descending return $entry
for $entry in $entries[position() <= 50]
return <li>{ $entry/atom:title/string() } ({ $entry/dc:creator/string() })</li>
