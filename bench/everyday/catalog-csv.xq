declare namespace output = "http://www.w3.org/2010/xslt-xquery-serialization";
declare option output:method "text";
declare function local:quote($field as xs:string?) as xs:string {
  if (matches($field, '[",\n]')) then '"' || replace($field, '"', '""') || '"' else string($field)
};
string-join(
  for $product in //product
  return string-join(
    ($product/@sku, $product/name[1], $product/price, $product/tags, $product/description) ! local:quote(normalize-space()),
    ","
  ),
  "&#10;"
)
