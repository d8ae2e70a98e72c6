<r><a><![CDATA[<p>Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
]] ]>&]]]></a><!-- a-b Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
- --><a><![CDATA[<p>Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
]] ]>&]]]></a><!-- a-b Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
- --><a><![CDATA[<p>Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
]] ]>&]]]></a><!-- a-b Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
- -->                                                                                                </r>