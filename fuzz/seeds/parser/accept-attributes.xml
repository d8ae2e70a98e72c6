<tap flow="3" kind='mixer "hot"' note="a	b
c &lt;&#9;&#x1F989;" empty=""
  wide = "é€" ></tap >