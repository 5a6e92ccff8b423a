declare namespace output = "http://www.w3.org/2010/xslt-xquery-serialization";
declare option output:method "text";
declare function local:inline($node as node()) as xs:string {
  typeswitch ($node)
    case element(emphasis) return concat("*", $node, "*")
    case element(link) return concat("[", $node, "](", $node/@href, ")")
    case element(footnote) return ""
    default return replace($node, "\s+", " ")
};
string-join(
  for $block in //(title | section/para | item)
  return
    if ($block/self::title) then string-join($block/ancestor::* ! "#") || " " || $block
    else if ($block/self::item) then "- " || $block
    else string-join($block/node() ! local:inline(.)),
  "&#10;"
)
