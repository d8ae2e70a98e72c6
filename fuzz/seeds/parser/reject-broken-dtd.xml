<!DOCTYPE a [<!-- c -->
<!ATTLIST a b CDATA 'x'
<!ENTITY e "]>">
>
]>
<a c='1'/>