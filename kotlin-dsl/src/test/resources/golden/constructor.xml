<CONSTRUCTOR name="Order">
  <ARG-1 selector="id">18446744073709551615</ARG-1>
  <ARG-2 selector="sku">A-1</ARG-2>
  <ARG-3 selector="size">
    <CONSTRUCTOR name="LARGE"/>
  </ARG-3>
  <ARG-4 selector="unsigned">
    <TRIPLE>
      <FIRST>255</FIRST>
      <SECOND>65535</SECOND>
      <THIRD>4294967295</THIRD>
    </TRIPLE>
  </ARG-4>
  <ARG-5 selector="pair">
    <PAIR>
      <FIRST>1</FIRST>
      <SECOND>
        <NOTHING/>
      </SECOND>
    </PAIR>
  </ARG-5>
  <ARG-6 selector="unit">
    <UNIT/>
  </ARG-6>
  <ARG-7 selector="took">PT1M30.5S</ARG-7>
  <ARG-8 selector="at">2031-03-09T08:00:00Z</ARG-8>
  <ARG-9 selector="key">00000000-0000-0001-0000-000000000002</ARG-9>
  <ARG-10 selector="status">
    <CONSTRUCTOR name="Sent">van</CONSTRUCTOR>
  </ARG-10>
  <ARG-11 selector="history">
    <LIST>
      <ITEM>
        <CONSTRUCTOR name="Waiting"/>
      </ITEM>
      <ITEM>
        <CONSTRUCTOR name="Lost">2</CONSTRUCTOR>
      </ITEM>
    </LIST>
  </ARG-11>
  <ARG-12 selector="stock">
    <MAP>
      <ASSOC>
        <KEY>3rd floor</KEY>
        <ELEM>7</ELEM>
      </ASSOC>
    </MAP>
  </ARG-12>
  <ARG-13 selector="notes">
    <LIST>
      <ITEM>
        <JUST>\233</JUST>
      </ITEM>
      <ITEM>
        <NOTHING/>
      </ITEM>
      <ITEM>
        <JUST/>
      </ITEM>
    </LIST>
  </ARG-13>
  <ARG-14 selector="defaults">
    <CONSTRUCTOR name="Defaults">
      <ARG-1 selector="kept">3</ARG-1>
      <ARG-2 selector="nullByDefault">
        <NOTHING/>
      </ARG-2>
      <ARG-3 selector="nullByChoice">
        <NOTHING/>
      </ARG-3>
      <ARG-4 selector="emptyByDefault">
        <LIST/>
      </ARG-4>
      <ARG-5 selector="emptyByChoice">
        <LIST/>
      </ARG-5>
      <ARG-6 selector="emptyMapByChoice">
        <MAP/>
      </ARG-6>
    </CONSTRUCTOR>
  </ARG-14>
</CONSTRUCTOR>
