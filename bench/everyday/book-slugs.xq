for $title in //title
let $plain := replace(normalize-unicode(lower-case($title), "NFD"), "\p{M}", "")
return <slug>{ encode-for-uri(translate($plain, " ß", "-s")) }</slug>
