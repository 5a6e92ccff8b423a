for $product in //product
group by $name := lower-case($product/name[1])
where count($product) > 1
order by $name
return <duplicate name="{ $name }" skus="{ $product/@sku }"/>
