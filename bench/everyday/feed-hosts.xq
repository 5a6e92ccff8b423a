declare namespace h = "http://www.w3.org/1999/xhtml";
for $link in //h:a/@href
group by $host := substring-before(substring-after($link, "://"), "/")
order by count($link) descending, $host
return $host || " " || count($link)
