let $tags := //tags ! tokenize(., ",\s*")
for $tag in distinct-values($tags)
order by $tag
return <tag name="{ $tag }" uses="{ count($tags[. = $tag]) }"/>
