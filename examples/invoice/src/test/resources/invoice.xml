<?xml version="1.0" encoding="UTF-8"?>
<invoice xmlns="urn:example:invoice" number="2026-0417">
  <issued>2026-04-17</issued>
  <seller><name>Salt Works</name><taxId>XX123456789</taxId></seller>
  <buyer><name>Corner Deli</name></buyer>
  <line><item>Jar, 1 l</item><quantity>12</quantity><price>2.50</price></line>
  <line taxPercent="5"><item>Sea salt, 5 kg</item><quantity>2</quantity><price>9.00</price></line>
  <transfer iban="XX00EXAMPLE0001"/>
</invoice>
