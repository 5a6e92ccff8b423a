declare namespace atom = "http://www.w3.org/2005/Atom";
declare namespace dc = "http://purl.org/dc/elements/1.1/";
<rss version="2.0"><channel>{
  for $entry in /atom:feed/atom:entry
  return
    <item>
      <title>{ string($entry/atom:title) }</title>
      <author>{ string($entry/dc:creator) }</author>
      <pubDate>{ format-dateTime($entry/atom:updated, "[FNn,*-3], [D01] [MNn,*-3] [Y] [H01]:[m01]:[s01]") }</pubDate>
      { $entry/atom:category ! <category>{ string(@term) }</category> }
      <description>{ substring(normalize-space($entry/atom:content), 1, 80) }</description>
    </item>
}</channel></rss>
