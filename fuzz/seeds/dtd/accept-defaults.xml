<!DOCTYPE a [
<!ENTITY gap " &#9;x&#38;#10; ">
<!ATTLIST a id ID #REQUIRED refs IDREFS #IMPLIED size (s|m | l) "m" tags NMTOKENS "  p  q&gap;">
<!ATTLIST b xmlns CDATA #FIXED "urn:b" xmlns:p CDATA "urn:p" p:k CDATA 'v&gap;' n NOTATION (png|gif) #IMPLIED e ENTITIES #IMPLIED>
<!ATTLIST a size CDATA "ignored">
]><a id=" k1 " refs="k1   k1"><b/><b p:k="own"/></a>