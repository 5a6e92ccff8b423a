for $language in ("de", "fr", "cs", "ru", "el", "ja")
let $translated := //product[name/@xml:lang = $language]
return
  <language code="{ $language }" share="{ format-number(count($translated) div count(//product), '0.0%') }">{
    subsequence($translated, 1, 5) ! upper-case(name[@xml:lang = $language])
  }</language>
