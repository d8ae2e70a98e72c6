<order id="18446744073709551615">
  <sku>A-1</sku>
  <size>LARGE</size>
  <unsigned>
    <first>255</first>
    <second>65535</second>
    <third>4294967295</third>
  </unsigned>
  <pair>
    <first>1</first>
  </pair>
  <unit/>
  <took>PT1M30.5S</took>
  <at>2031-03-09T08:00:00Z</at>
  <key>00000000-0000-0001-0000-000000000002</key>
  <status>
    <sent>
      <by>van</by>
    </sent>
  </status>
  <history>
    <waiting/>
    <lost>2</lost>
  </history>
  <stock key="3rd floor">7</stock>
  <notes>é</notes>
  <notes xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <notes/>
  <defaults>
    <kept>3</kept>
    <nullByChoice xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
    <emptyByChoice xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
    <emptyMapByChoice xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  </defaults>
</order>
