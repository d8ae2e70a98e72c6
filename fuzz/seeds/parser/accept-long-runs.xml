<r><a b="Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
&lt;p&gt;&amp;&quot;&apos;&#xA;&#39;&#8212;&#x1F989;'	" c='&lt;p&gt;&amp;&quot;&apos;&#xA;&#39;&#8212;&#x1F989;"é'>&lt;p&gt;&amp;&quot;&apos;&#xA;&#39;&#8212;&#x1F989;Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
[[x]] > ]]</a><a b="Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
&lt;p&gt;&amp;&quot;&apos;&#xA;&#39;&#8212;&#x1F989;'	" c='&lt;p&gt;&amp;&quot;&apos;&#xA;&#39;&#8212;&#x1F989;"é'>&lt;p&gt;&amp;&quot;&apos;&#xA;&#39;&#8212;&#x1F989;Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
[[x]] > ]]</a><a b="Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
&lt;p&gt;&amp;&quot;&apos;&#xA;&#39;&#8212;&#x1F989;'	" c='&lt;p&gt;&amp;&quot;&apos;&#xA;&#39;&#8212;&#x1F989;"é'>&lt;p&gt;&amp;&quot;&apos;&#xA;&#39;&#8212;&#x1F989;Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
[[x]] > ]]</a>                                                                                                </r>