<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:geo="urn:example:geo" xml:lang="en">
  <title>Salt marsh notes</title>
  <subtitle type="html">Tides &amp;amp; &lt;em&gt;birds&lt;/em&gt;</subtitle>
  <id>urn:uuid:0b6f5a52-7c1e-4d3a-9f10-52c1d6a0e7b4</id>
  <link href="https://example.org/marsh/feed" rel="self" hreflang="en"/>
  <updated>2031-03-09T08:15:00+05:30</updated>
  <author><name>Marsh station</name><email>station@example.org</email></author>
  <generator version="2">Logbook</generator>
  <entry>
    <id>tag:example.org,2031:spring-tide</id>
    <title>Spring tide</title>
    <updated>2031-03-09T02:45:00Z</updated>
    <category term="tides"/>
    <link href="https://example.org/marsh/spring-tide"/>
    <category term="weather" label="Weather"/>
    <geo:point>52.97 0.85</geo:point>
    <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p><b>High</b> <i>water</i> at dawn.</p></div></content>
  </entry>
  <entry>
    <id>tag:example.org,2031:avocets</id>
    <title>Avocets return</title>
    <published>2031-03-01T17:00:00.25-08:00</published>
    <updated>2031-03-02T09:30:00-08:00</updated>
    <link href="https://example.org/marsh/avocets"/>
    <summary>Twelve on the north pool.</summary>
  </entry>
</feed>
