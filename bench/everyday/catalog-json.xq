declare namespace output = "http://www.w3.org/2010/xslt-xquery-serialization";
declare option output:method "json";
array {
  for $product in /catalog/product
  return map {
    "sku": string($product/@sku),
    "names": map:merge($product/name ! map { string(@xml:lang): string() }),
    "price": number($product/price),
    "inStock": $product/stock > 0,
    "tags": array { tokenize($product/tags, ", ") }
  }
}
