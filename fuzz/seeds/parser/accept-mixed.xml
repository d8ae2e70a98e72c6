<p>One <b>bold</b> move &amp; a <![CDATA[<raw> ]] & ]]]><![CDATA[]]>tail]] &gt; <!-- a - b --><?pi  x ? y?>
end&#13;&apos;&quot;</p>