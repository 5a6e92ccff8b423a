for $chapter in /book/chapter
return <notes for="{ $chapter/@id }">{
  for $note at $number in $chapter//footnote
  return <note n="{ $number }">{ $note/para/node() }</note>
}</notes>
