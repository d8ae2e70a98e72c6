<everything>
  <scalars>
    <text> é1 &lt;&amp;&gt;	&#13;
</text>
    <letter>ß</letter>
    <flag>true</flag>
    <tiny>-8</tiny>
    <small>16</small>
    <whole>-32</whole>
    <large>1099511627776</large>
    <single>0.5</single>
    <real>0.01</real>
    <real>1.0E7</real>
    <real>-INF</real>
    <real>NaN</real>
    <huge>100000000000000000000</huge>
    <exact>0.000000050</exact>
    <id>00000000-0000-0001-0000-000000000002</id>
    <link>https://example.org/?a=1&amp;b=2</link>
    <name xmlns:q="urn:q">q:thing</name>
    <grade>VERY_COARSE</grade>
  </scalars>
  <times>
    <date>2031-03-09</date>
    <time>12:00:00</time>
    <local>2031-03-09T12:00:00</local>
    <offsetTime>12:00:00+05:30</offsetTime>
    <offset>2031-03-09T12:00:00+05:30</offset>
    <zoned>2031-03-09T12:00:00+05:30[Asia/Kolkata]</zoned>
    <instant>2031-03-09T06:30:00.250Z</instant>
    <year>2031</year>
    <month>2031-03</month>
    <day>--03-09</day>
    <duration>-PT1H30M</duration>
    <period>P1Y2M3D</period>
    <zone>Asia/Kolkata</zone>
    <shift>+05:30</shift>
  </times>
  <nestings>
    <grid>
      <item>1</item>
      <item>2</item>
    </grid>
    <grid/>
    <grades>FINE</grades>
    <tags>
      <item/>
    </tags>
    <gaps>1</gaps>
    <gaps xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
    <patch>
      <value xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
    </patch>
    <byName key="3rd floor">
      <item>3</item>
    </byName>
    <byCell>
      <key>
        <first>1</first>
        <second>2</second>
      </key>
      <value xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
    </byCell>
    <events>
      <merged>
        <first>
          <opened/>
        </first>
        <others>
          <alarm>FLOOD</alarm>
        </others>
      </merged>
    </events>
    <either>
      <left>
        <value/>
      </left>
    </either>
    <tree>
      <p xmlns="urn:x">a<b/></p>
    </tree>
  </nestings>
  <tuples>
    <three>
      <first>1</first>
      <second>2</second>
      <third>3</third>
    </three>
    <four>
      <first>1</first>
      <second>2</second>
      <third>3</third>
      <fourth>4</fourth>
    </four>
    <five>
      <first>1</first>
      <second>2</second>
      <third>3</third>
      <fourth>4</fourth>
      <fifth>5</fifth>
    </five>
    <six>
      <first>1</first>
      <second>2</second>
      <third>3</third>
      <fourth>4</fourth>
      <fifth>5</fifth>
      <sixth>6</sixth>
    </six>
  </tuples>
  <marked sizes="1 2">
    <weights xmlns="urn:golden">
      <weight unit="kg">1.5</weight>
      <weight xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" unit="g" xsi:nil="true"/>
    </weights>
    <opened xmlns="urn:golden"/>
    <extra/>
  </marked>
</everything>
