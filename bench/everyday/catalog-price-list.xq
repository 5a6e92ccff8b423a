<table>{
  for $product in //product[stock > 0]
  order by xs:decimal($product/price) descending, $product/@sku
  return <tr><td>{ data($product/name[@xml:lang = "en"]) }</td><td>{ format-number($product/price, "#,##0.00") }</td></tr>
}</table>
