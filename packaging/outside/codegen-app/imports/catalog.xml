<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <system systemId="urn:example:payment:schema" uri="payment.xsd"/>
</catalog>
