declare function local:strip($nodes as node()*) as node()* {
  for $node in $nodes
  return typeswitch ($node)
    case element() return element { local-name($node) } {
      for $attribute in $node/@* return attribute { local-name($attribute) } { $attribute },
      local:strip($node/node())
    }
    default return $node
};
local:strip(/*)
