for tumbling window $page in //product[review/@stars >= 4]
  start at $first when $first mod 20 = 1
count $number
return <page n="{ $number }">{ $page ! <item ref="{ @sku }">{ normalize-space(description) }</item> }</page>
