for $category in /catalog/category
let $products := /catalog/product[@category = $category/@id]
where exists($products)
return
  <category name="{ $category }" products="{ count($products) }">
    <cheapest>{ min($products/price) }</cheapest>
    <value>{ sum($products ! (xs:decimal(price) * xs:integer(stock))) }</value>
    <stars>{ round(avg($products/review/@stars), 2) }</stars>
  </category>
