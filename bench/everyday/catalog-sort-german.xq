let $collation := "http://www.w3.org/2013/collation/UCA?lang=de"
return string-join(sort(//name[lang("de")] ! replace(., " .*", ""), $collation), "|")
