for $product in //product
let $problems := (
  if (matches($product/@sku, "^P-\d{5}$")) then () else "sku",
  if ($product/price castable as xs:decimal and $product/price > 25) then () else "price",
  if (xs:date($product/added) gt xs:date("2025-12-01")) then "date" else (),
  if (every $name in $product/name satisfies string-length($name) le 24) then () else "name",
  if (empty($product/review) and $product/stock = 0) then "unsold" else ()
)
where exists($problems)
return <invalid sku="{ $product/@sku }" problems="{ $problems }"/>
