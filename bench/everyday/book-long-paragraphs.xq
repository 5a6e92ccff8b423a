(
  for $para in //section/para
  let $length := string-length(normalize-space($para))
  stable order by $length descending
  return <para in="{ $para/../@id }" length="{ $length }"/>
)[position() le 20]
