declare namespace atom = "http://www.w3.org/2005/Atom";
for $entry in /atom:feed/atom:entry
let $date := xs:dateTime($entry/atom:updated)
group by $year := year-from-dateTime($date), $month := month-from-dateTime($date)
order by $year, $month
return <month name="{ format-dateTime($date[1], '[MNn] [Y]') }">{ $entry ! <post>{ atom:title/text() }</post> }</month>
