let $totals := fold-left(//product, map {}, function ($totals, $product) {
  let $currency := string($product/price/@currency)
  return map:put($totals, $currency, ($totals($currency), 0)[1] + xs:integer($product/stock))
})
return sort(map:keys($totals)) ! (. || "=" || $totals(.))
