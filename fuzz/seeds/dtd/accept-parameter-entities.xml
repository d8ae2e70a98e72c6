<!DOCTYPE a [
<!ENTITY % inner "<!ENTITY word 'deep'>">
<!ENTITY % outer "&#37;inner; <!ATTLIST a k CDATA 'v'>">
%outer;
]><a>&word;</a>