declare variable $categories := /catalog/category;
declare function local:trail($id as xs:string?) as xs:string* {
  for $category in $categories[@id = $id]
  return (local:trail($category/@parent), string($category))
};
//product ! <trail sku="{ @sku }">{ string-join(local:trail(@category), " › ") }</trail>
