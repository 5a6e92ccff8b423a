<?xml version="1.0" encoding="UTF-8"?>
<shop>
  <order id="1001" status="shipped">
    <line sku="TEA-GREEN"><quantity>3</quantity><price>7.90</price></line>
    <line sku="TEA-BLACK"><quantity>1</quantity><price>6.50</price></line>
    <line sku="KETTLE"><quantity>5</quantity><price>39.99</price></line>
  </order>
  <order id="1002" status="shipped">
    <line sku="MUG"><quantity>3</quantity><price>12.25</price></line>
    <line sku="FILTER"><quantity>3</quantity><price>3.10</price></line>
  </order>
  <order id="1003" status="paid">
    <line sku="HONEY"><quantity>4</quantity><price>8.75</price></line>
    <line sku="TEA-GREEN"><quantity>3</quantity><price>7.90</price></line>
  </order>
  <order id="1004" status="shipped">
    <line sku="KETTLE"><quantity>4</quantity><price>39.99</price></line>
  </order>
  <order id="1005" status="shipped">
    <line sku="MUG"><quantity>2</quantity><price>12.25</price></line>
    <line sku="FILTER"><quantity>3</quantity><price>3.10</price></line>
    <line sku="HONEY"><quantity>5</quantity><price>8.75</price></line>
  </order>
  <order id="1006" status="cancelled">
    <line sku="TEA-GREEN"><quantity>1</quantity><price>7.90</price></line>
  </order>
  <order id="1007" status="shipped">
    <line sku="TEA-GREEN"><quantity>3</quantity><price>7.90</price></line>
    <line sku="TEA-BLACK"><quantity>4</quantity><price>6.50</price></line>
  </order>
  <order id="1008" status="shipped">
    <line sku="TEA-GREEN"><quantity>2</quantity><price>7.90</price></line>
  </order>
  <order id="1009" status="cancelled">
    <line sku="TEA-GREEN"><quantity>2</quantity><price>7.90</price></line>
    <line sku="TEA-BLACK"><quantity>5</quantity><price>6.50</price></line>
    <line sku="KETTLE"><quantity>4</quantity><price>39.99</price></line>
  </order>
  <order id="1010" status="shipped">
    <line sku="TEA-BLACK"><quantity>1</quantity><price>6.50</price></line>
  </order>
  <order id="1011" status="shipped">
    <line sku="TEA-BLACK"><quantity>3</quantity><price>6.50</price></line>
  </order>
  <order id="1012" status="shipped">
    <line sku="MUG"><quantity>3</quantity><price>12.25</price></line>
    <line sku="FILTER"><quantity>3</quantity><price>3.10</price></line>
  </order>
  <order id="1013" status="cancelled">
    <line sku="MUG"><quantity>2</quantity><price>12.25</price></line>
    <line sku="FILTER"><quantity>3</quantity><price>3.10</price></line>
  </order>
  <order id="1014" status="cancelled">
    <line sku="TEA-BLACK"><quantity>2</quantity><price>6.50</price></line>
    <line sku="KETTLE"><quantity>2</quantity><price>39.99</price></line>
    <line sku="MUG"><quantity>2</quantity><price>12.25</price></line>
  </order>
  <order id="1015" status="paid">
    <line sku="HONEY"><quantity>3</quantity><price>8.75</price></line>
    <line sku="TEA-GREEN"><quantity>2</quantity><price>7.90</price></line>
    <line sku="TEA-BLACK"><quantity>5</quantity><price>6.50</price></line>
  </order>
  <order id="1016" status="paid">
    <line sku="FILTER"><quantity>1</quantity><price>3.10</price></line>
  </order>
</shop>
