let $text := serialize(
  array { //product ! map { "sku": string(@sku), "name": string(name[last()]), "stock": xs:integer(stock) } },
  map { "method": "json" }
)
return count(parse-json($text)?*[?stock gt 60][contains(?name, " ")])
