<r><a>Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
]]</a><a>Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
]]</a><a>Mixed é я क 한 漢字（🦉）text, then plain words for more than four words of eight bytes
]]></a>                                                                                                </r>