for $name in distinct-values(//*/name())
let $elements := //*[name() = $name]
order by $name
return <element name="{ $name }" count="{ count($elements) }" depth="{ max($elements/count(ancestor::*)) }"/>
