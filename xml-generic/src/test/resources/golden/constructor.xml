<?xml version="1.0" encoding="UTF-8"?>
<CONSTRUCTOR name="Everything">
  <ARG-1 selector="scalars">
    <CONSTRUCTOR name="Scalars">
      <ARG-1 selector="text"> \233\&amp;1 &lt;&amp;&gt;\t	\r&#13;\n
</ARG-1>
      <ARG-2 selector="letter">\223</ARG-2>
      <ARG-3 selector="flag">
        <TRUE/>
      </ARG-3>
      <ARG-4 selector="tiny">-8</ARG-4>
      <ARG-5 selector="small">16</ARG-5>
      <ARG-6 selector="whole">-32</ARG-6>
      <ARG-7 selector="large">1099511627776</ARG-7>
      <ARG-8 selector="single">0.5</ARG-8>
      <ARG-9 selector="real">
        <LIST>
          <ITEM>1.0e-2</ITEM>
          <ITEM>1.0e7</ITEM>
          <ITEM>-Infinity</ITEM>
          <ITEM>NaN</ITEM>
        </LIST>
      </ARG-9>
      <ARG-10 selector="huge">100000000000000000000</ARG-10>
      <ARG-11 selector="exact">0.000000050</ARG-11>
      <ARG-12 selector="id">00000000-0000-0001-0000-000000000002</ARG-12>
      <ARG-13 selector="link">https://example.org/?a=1&amp;b=2</ARG-13>
      <ARG-14 xmlns:q="urn:q" selector="name">q:thing</ARG-14>
      <ARG-15 selector="grade">
        <CONSTRUCTOR name="VERY_COARSE"/>
      </ARG-15>
    </CONSTRUCTOR>
  </ARG-1>
  <ARG-2 selector="times">
    <CONSTRUCTOR name="Times">
      <ARG-1 selector="date">2031-03-09</ARG-1>
      <ARG-2 selector="time">12:00:00</ARG-2>
      <ARG-3 selector="local">2031-03-09T12:00:00</ARG-3>
      <ARG-4 selector="offsetTime">12:00:00+05:30</ARG-4>
      <ARG-5 selector="offset">2031-03-09T12:00:00+05:30</ARG-5>
      <ARG-6 selector="zoned">2031-03-09T12:00:00+05:30[Asia/Kolkata]</ARG-6>
      <ARG-7 selector="instant">2031-03-09T06:30:00.250Z</ARG-7>
      <ARG-8 selector="year">2031</ARG-8>
      <ARG-9 selector="month">2031-03</ARG-9>
      <ARG-10 selector="day">--03-09</ARG-10>
      <ARG-11 selector="duration">-PT1H30M</ARG-11>
      <ARG-12 selector="period">P1Y2M3D</ARG-12>
      <ARG-13 selector="zone">Asia/Kolkata</ARG-13>
      <ARG-14 selector="shift">+05:30</ARG-14>
    </CONSTRUCTOR>
  </ARG-2>
  <ARG-3 selector="nestings">
    <CONSTRUCTOR name="Nestings">
      <ARG-1 selector="grid">
        <LIST>
          <ITEM>
            <LIST>
              <ITEM>1</ITEM>
              <ITEM>2</ITEM>
            </LIST>
          </ITEM>
          <ITEM>
            <LIST/>
          </ITEM>
        </LIST>
      </ARG-1>
      <ARG-2 selector="grades">
        <SET>
          <ELEM>
            <CONSTRUCTOR name="FINE"/>
          </ELEM>
        </SET>
      </ARG-2>
      <ARG-3 selector="tags">
        <JUST>
          <LIST>
            <ITEM/>
          </LIST>
        </JUST>
      </ARG-3>
      <ARG-4 selector="missing">
        <NOTHING/>
      </ARG-4>
      <ARG-5 selector="gaps">
        <LIST>
          <ITEM>
            <JUST>1</JUST>
          </ITEM>
          <ITEM>
            <NOTHING/>
          </ITEM>
        </LIST>
      </ARG-5>
      <ARG-6 selector="patch">
        <JUST>
          <NOTHING/>
        </JUST>
      </ARG-6>
      <ARG-7 selector="byName">
        <MAP>
          <ASSOC>
            <KEY>3rd floor</KEY>
            <ELEM>
              <LIST>
                <ITEM>3</ITEM>
              </LIST>
            </ELEM>
          </ASSOC>
        </MAP>
      </ARG-7>
      <ARG-8 selector="byCell">
        <MAP>
          <ASSOC>
            <KEY>
              <PAIR>
                <FIRST>1</FIRST>
                <SECOND>2</SECOND>
              </PAIR>
            </KEY>
            <ELEM>
              <NOTHING/>
            </ELEM>
          </ASSOC>
        </MAP>
      </ARG-8>
      <ARG-9 selector="events">
        <LIST>
          <ITEM>
            <CONSTRUCTOR name="Merged">
              <ARG-1 selector="first">
                <CONSTRUCTOR name="Opened"/>
              </ARG-1>
              <ARG-2 selector="others">
                <LIST>
                  <ITEM>
                    <CONSTRUCTOR name="FLOOD"/>
                  </ITEM>
                </LIST>
              </ARG-2>
            </CONSTRUCTOR>
          </ITEM>
        </LIST>
      </ARG-9>
      <ARG-10 selector="either">
        <LEFT>
          <UNIT/>
        </LEFT>
      </ARG-10>
      <ARG-11 selector="tree">
        <p xmlns="urn:x">a<b/></p>
      </ARG-11>
    </CONSTRUCTOR>
  </ARG-3>
  <ARG-4 selector="tuples">
    <CONSTRUCTOR name="Tuples">
      <ARG-1 selector="three">
        <TRIPLE>
          <FIRST>1</FIRST>
          <SECOND>2</SECOND>
          <THIRD>3</THIRD>
        </TRIPLE>
      </ARG-1>
      <ARG-2 selector="four">
        <QUADRUPLE>
          <FIRST>1</FIRST>
          <SECOND>2</SECOND>
          <THIRD>3</THIRD>
          <FOURTH>4</FOURTH>
        </QUADRUPLE>
      </ARG-2>
      <ARG-3 selector="five">
        <QUINTUPLE>
          <FIRST>1</FIRST>
          <SECOND>2</SECOND>
          <THIRD>3</THIRD>
          <FOURTH>4</FOURTH>
          <FIFTH>5</FIFTH>
        </QUINTUPLE>
      </ARG-3>
      <ARG-4 selector="six">
        <SEXTUPLE>
          <FIRST>1</FIRST>
          <SECOND>2</SECOND>
          <THIRD>3</THIRD>
          <FOURTH>4</FOURTH>
          <FIFTH>5</FIFTH>
          <SIXTH>6</SIXTH>
        </SEXTUPLE>
      </ARG-4>
    </CONSTRUCTOR>
  </ARG-4>
  <ARG-5 selector="marked">
    <CONSTRUCTOR name="Marked">
      <ARG-1 selector="list">
        <LIST>
          <ITEM>1</ITEM>
          <ITEM>2</ITEM>
        </LIST>
      </ARG-1>
      <ARG-2 selector="weights">
        <LIST>
          <ITEM>
            <CONSTRUCTOR name="Weight">
              <ARG-1 selector="unit">kg</ARG-1>
              <ARG-2 selector="value">
                <JUST>1.5</JUST>
              </ARG-2>
            </CONSTRUCTOR>
          </ITEM>
          <ITEM>
            <CONSTRUCTOR name="Weight">
              <ARG-1 selector="unit">g</ARG-1>
              <ARG-2 selector="value">
                <NOTHING/>
              </ARG-2>
            </CONSTRUCTOR>
          </ITEM>
        </LIST>
      </ARG-2>
      <ARG-3 selector="event">
        <CONSTRUCTOR name="Opened"/>
      </ARG-3>
      <ARG-4 selector="rest">
        <LIST>
          <ITEM>
            <extra/>
          </ITEM>
        </LIST>
      </ARG-4>
    </CONSTRUCTOR>
  </ARG-5>
</CONSTRUCTOR>
