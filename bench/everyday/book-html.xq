declare namespace output = "http://www.w3.org/2010/xslt-xquery-serialization";
declare option output:method "html";
declare option output:indent "no";
declare function local:render($nodes as node()*) as item()* {
  for $node in $nodes
  return typeswitch ($node)
    case text() return $node
    case element(chapter) return <article lang="{ $node/@xml:lang }">{ local:render($node/node()) }</article>
    case element(section) return <section id="{ $node/@id }">{ local:render($node/node()) }</section>
    case element(title) return element { "h" || count($node/ancestor::*) } { local:render($node/node()) }
    case element(para) return <p>{ local:render($node/node()) }</p>
    case element(emphasis) return
      if ($node/@role = "bold") then <b>{ local:render($node/node()) }</b> else <i>{ local:render($node/node()) }</i>
    case element(link) return <a href="{ $node/@href }">{ local:render($node/node()) }</a>
    case element(list) return <ul>{ $node/item ! <li>{ local:render(node()) }</li> }</ul>
    case element(footnote) return <br/>
    default return local:render($node/node())
};
<body>{ local:render(/book/chapter) }</body>
