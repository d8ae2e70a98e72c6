<!DOCTYPE shop [
<!ELEMENT shop (sign?, (shelf | bin)*, till+)>
<!ELEMENT sign (#PCDATA | b | i)*>
<!ELEMENT bin EMPTY>
<!ELEMENT till ANY>
<!ELEMENT b (#PCDATA)>
<!NOTATION png PUBLIC "-//Shop//Picture 1.0//EN" 'viewer'>
<!NOTATION gif SYSTEM "viewer">
<!ENTITY logo SYSTEM "logo.png" NDATA png>
<!-- it's not over at ]> --><?layout wide?>
]><shop><till/></shop>