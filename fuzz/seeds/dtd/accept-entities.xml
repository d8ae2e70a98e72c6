<!DOCTYPE a [
<!ENTITY who "left -> right">
<!ENTITY row "<r k='&who;'>&who;<!--c--><?p d?><![CDATA[&x;]]></r>&#13;">
<!ENTITY rows '&row;&#10;&row;'>
<!ENTITY lt "&#38;#60;">
<!ENTITY none "">
]><a k="&who;&none;">x&rows;y&none;&lt;</a>