for $para in //section/para[contains(lower-case(.), "москва")]
let $text := normalize-space($para)
return <hit section="{ $para/../title }">{ substring($text, 1, 60) }…</hit>
