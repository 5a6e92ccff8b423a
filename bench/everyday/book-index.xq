<index>{
  for $term in //term
  group by $text := normalize-space($term)
  order by $text
  return <entry term="{ $text }">{ string-join(distinct-values($term/ancestor::section[1]/@id), ", ") }</entry>
}</index>
