for $text in //chapter[lang("de")]//para/text()[matches(., "straße|brücke", "i")]
return <p>{
  for $part in analyze-string($text, "straße|brücke", "i")/*
  return if ($part/self::fn:match) then <mark>{ string($part) }</mark> else string($part)
}</p>
