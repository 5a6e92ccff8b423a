(: The products that earned the most, from the orders that were not cancelled. :)
declare variable $top as xs:integer external := 3;

(
  for $line in /shop/order[@status != "cancelled"]/line
  group by $sku := string($line/@sku)
  let $revenue := sum($line ! (xs:decimal(price) * xs:integer(quantity)))
  order by $revenue descending, $sku
  return map { "sku": $sku, "revenue": $revenue, "lines": count($line) }
)[position() le $top]
