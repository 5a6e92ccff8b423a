for $chapter in /book/chapter
let $words := tokenize(normalize-space($chapter), " ")
return <chapter id="{ $chapter/@id }" words="{ count($words) }" distinct="{ count(distinct-values($words)) }"/>
