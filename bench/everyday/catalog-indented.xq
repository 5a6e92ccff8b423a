declare namespace output = "http://www.w3.org/2010/xslt-xquery-serialization";
declare option output:indent "yes";
<offers>{
  for $product in /catalog/product
  return
    <offer id="{ $product/@sku }">
      { $product/name, $product/price }
      <availability><count>{ data($product/stock) }</count><since>{ data($product/added) }</since></availability>
    </offer>
}</offers>
