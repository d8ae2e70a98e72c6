<!DOCTYPE a SYSTEM "1" [<!ENTITY % draft "INCLUDE">]><a>&part;&note;</a><?xml encoding="UTF-8"?>
<!ENTITY % kind "CDATA">
<!ENTITY % name "a">
<!ENTITY part SYSTEM "2">
<![%draft;[<!ENTITY note "by %name;">]]>
<![IGNORE[ <![INCLUDE[ <!junk ]]> ]]>
<!ATTLIST %name; k %kind; "v">
<!ELEMENT a (%name;|b)*><?xml version="1.0" encoding="UTF-8"?>text
<b>é</b>