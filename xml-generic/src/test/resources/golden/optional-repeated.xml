<optionals>
  <one>a</one>
  <two/>
  <two>b</two>
  <blank>
    <item/>
  </blank>
  <none/>
  <weight xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" unit="g" xsi:nil="true"/>
  <count key="k">1</count>
  <row>
    <item>1</item>
  </row>
  <row/>
  <events>
    <opened/>
    <alarm>FLOOD</alarm>
  </events>
</optionals>
