declare variable $names := map { "para": "p", "emphasis": "em", "section": "div", "item": "li", "list": "ul" };
declare function local:rename($node as node()) as node() {
  if ($node instance of element()) then
    element { ($names(local-name($node)), local-name($node))[1] } { $node/@*, $node/node() ! local:rename(.) }
  else $node
};
local:rename(/book)
