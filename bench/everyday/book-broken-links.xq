for $reference in //xref
where not(//chapter[@id = $reference/@linkend])
return <broken to="{ $reference/@linkend }" in="{ $reference/ancestor::section[1]/@id }"/>
