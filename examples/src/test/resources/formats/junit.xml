<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="TideTest" tests="4" failures="1" errors="1" skipped="1" time="0.412">
  <properties>
    <property name="locale" value="en_GB"/>
  </properties>
  <testcase name="rises" classname="marsh.TideTest" time="0.003"/>
  <testcase name="falls" classname="marsh.TideTest" time="0.120">
    <failure message="expected: &lt;2&gt; but was: &lt;3&gt;" type="AssertionFailedError"><![CDATA[expected: <2>
	at marsh.TideTest.falls(TideTest.java:21)]]></failure>
    <system-out>level 3</system-out>
  </testcase>
  <testcase name="turns" classname="marsh.TideTest" time="0.289">
    <error type="java.lang.ArithmeticException">/ by zero</error>
  </testcase>
  <testcase name="surges" classname="marsh.TideTest">
    <skipped message="needs a storm"/>
  </testcase>
</testsuite>
