<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"
            xmlns:bill="urn:example:billing">
  <s:Header><t:Trace xmlns:t="urn:example:trace" s:mustUnderstand="1">7f3a</t:Trace></s:Header>
  <s:Body>
    <PayInvoice xmlns="urn:example:billing">
      <invoice>2031-044</invoice>
      <amount currency="EUR">120.50</amount>
      <payment i:type="bill:Card"><lastDigits>0042</lastDigits><expires>2033-07</expires></payment>
      <due i:nil="true"/>
    </PayInvoice>
  </s:Body>
</s:Envelope>
