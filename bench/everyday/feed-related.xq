declare namespace atom = "http://www.w3.org/2005/Atom";
for $entry in subsequence(//atom:entry, 1, 100)
let $related := //atom:entry[atom:category/@term = $entry/atom:category/@term] except $entry
return <related to="{ $entry/atom:id }" count="{ count($related) }" first="{ $related[1]/atom:id }"/>
