declare function local:contents($parent as element()) as element(ol)? {
  if ($parent/section) then
    <ol>{
      for $section in $parent/section
      return <li><a href="#{ $section/@id }">{ string($section/title) }</a>{ local:contents($section) }</li>
    }</ol>
  else ()
};
<nav>{ for $chapter in /book/chapter return (<h2>{ $chapter/title/text() }</h2>, local:contents($chapter)) }</nav>
