<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">
  <s:Body>
    <s:Fault>
      <faultcode>s:Client</faultcode>
      <faultstring>The card has expired</faultstring>
    </s:Fault>
  </s:Body>
</s:Envelope>
