for $name in //product/name
stable order by $name collation "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive"
return string($name/../@sku)
