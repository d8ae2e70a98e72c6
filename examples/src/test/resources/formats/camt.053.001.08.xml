<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08">
  <BkToCstmrStmt>
    <GrpHdr><MsgId>2031-068</MsgId><CreDtTm>2031-03-09T23:10:00.250+01:00</CreDtTm></GrpHdr>
    <Stmt>
      <Id>68</Id>
      <CreDtTm>2031-03-09T23:10:00.250+01:00</CreDtTm>
      <Acct>
        <Id><IBAN>NL00TEST0000000001</IBAN></Id>
        <Svcr><FinInstnId><BICFI>TESTNL2A</BICFI></FinInstnId></Svcr>
      </Acct>
      <Bal>
        <Tp><CdOrPrtry><Cd>CLBD</Cd></CdOrPrtry></Tp>
        <Amt Ccy="EUR">879.50</Amt>
        <CdtDbtInd>CRDT</CdtDbtInd>
        <Dt><Dt>2031-03-09</Dt></Dt>
      </Bal>
      <Ntry>
        <Amt Ccy="EUR">120.50</Amt>
        <CdtDbtInd>DBIT</CdtDbtInd>
        <Sts><Cd>FUTR</Cd></Sts>
        <BookgDt><DtTm>2031-03-09T14:00:00</DtTm></BookgDt>
        <BkTxCd/>
        <AddtlNtryInf>Mooring fee</AddtlNtryInf>
      </Ntry>
    </Stmt>
  </BkToCstmrStmt>
</Document>
