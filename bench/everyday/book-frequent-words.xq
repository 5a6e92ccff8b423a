let $words := //para/text() ! tokenize(lower-case(.), "\W+")[string-length() > 2]
return (
  for $word in $words
  group by $key := $word
  order by count($word) descending, $key
  return <word count="{ count($word) }">{ $key }</word>
)[position() <= 25]
