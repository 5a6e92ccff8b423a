for $section in //section
let $numbers := $section/ancestor-or-self::*[parent::*] ! (count(preceding-sibling::*[name() = name($section)]) + 1)
return <heading>{ string-join($numbers, ".") } { $section/title/string() }</heading>
