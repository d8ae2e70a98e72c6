<?xml version="1.0" encoding="UTF-8"?>
<order id="A-20931" priority="false">
  <customer number="48213">
    <name>Fährmann &amp; Söhne</name>
    <email>orders@example.com</email>
  </customer>
  <address>
    <street>Kaistraße 14</street>
    <city>Bremerhaven</city>
    <postcode>27568</postcode>
    <country>DE</country>
  </address>
  <line sku="JAR-0500" quantity="24">
    <description>Preserving jar, 500 ml, with clamp lid</description>
    <price>2.35</price>
  </line>
  <line sku="SLT-0025" quantity="2">
    <description>Coarse sea salt, 25 kg sack</description>
    <price>18.90</price>
  </line>
  <line sku="DIL-0100" quantity="10">
    <description>Dill seed, 100 g</description>
    <price>1.75</price>
  </line>
  <line sku="CRK-0010" quantity="1">
    <description>Stoneware crock, 10 l, with weights</description>
    <price>64.00</price>
  </line>
  <note>Deliver to the side gate before noon. The jars must stay upright.</note>
</order>
