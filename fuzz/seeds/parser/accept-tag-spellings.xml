<r xmlns:p="u" xmlns:q="u"><e a="1" b='2'/><e
	b="1"
          a="2" p:a="3" />
	<a-name-that-is-longer-than-forty-eight-bytes-in-all q:a="" a-name-that-is-longer-than-forty-eight-bytes-in-all="">x</a-name-that-is-longer-than-forty-eight-bytes-in-all><e xmlns="v"><e/></e><e a="1" b='2'/><e
	b="1"
          a="2" p:a="3" />
	<a-name-that-is-longer-than-forty-eight-bytes-in-all q:a="" a-name-that-is-longer-than-forty-eight-bytes-in-all="">x</a-name-that-is-longer-than-forty-eight-bytes-in-all><e xmlns="v"><e/></e><e a="1" b='2'/><e
	b="1"
          a="2" p:a="3" />
	<a-name-that-is-longer-than-forty-eight-bytes-in-all q:a="" a-name-that-is-longer-than-forty-eight-bytes-in-all="">x</a-name-that-is-longer-than-forty-eight-bytes-in-all><e xmlns="v"><e/></e>                                                                                                </r>