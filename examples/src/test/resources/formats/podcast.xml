<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd">
  <channel>
    <title>Tide Tables</title>
    <itunes:author>Harbour Radio</itunes:author>
    <itunes:explicit>no</itunes:explicit>
    <item>
      <title>Episode 2: Neap tides</title>
      <itunes:title>Neap tides</itunes:title>
      <pubDate>Sun, 09 Mar 2031 08:15:00 EST</pubDate>
      <enclosure url="https://example.org/tides/2.mp3" type="audio/mpeg" length="2400000"/>
      <itunes:episodeType>full</itunes:episodeType>
    </item>
    <!-- The archive comes from an older program. -->
    <item xmlns:itunes="http://www.itunes.com/DTDs/Podcast-1.0.dtd">
      <title>Episode 1: Spring tides</title>
      <itunes:title>Spring tides</itunes:title>
      <pubdate>2 Mar 31 08:15</pubdate>
      <enclosure url="https://example.org/tides/1.mp3" length=""/>
      <itunes:duration>12:05</itunes:duration>
      <itunes:episodeType>repeat</itunes:episodeType>
    </item>
  </channel>
</rss>
