package dev.brine.xml.codegen.xsd;

import com.sun.xml.xsom.XSDeclaration;

/** The name of an element, an attribute or a type. Its namespace is empty for none. */
public record SchemaName(String namespace, String local) implements Comparable<SchemaName> {
    public static final String XSD = "http://www.w3.org/2001/XMLSchema";
    public static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
    public static final String XML = "http://www.w3.org/XML/1998/namespace";

    public static SchemaName of(XSDeclaration declaration) {
        return new SchemaName(declaration.getTargetNamespace(), declaration.getName());
    }

    /** Tells whether the user means this name by {@code local} or {@code {uri}local}. */
    public boolean isMeantBy(String notation) {
        return notation.equals(local) || notation.equals(toString());
    }

    @Override
    public int compareTo(SchemaName other) {
        int order = namespace.compareTo(other.namespace);
        return order != 0 ? order : local.compareTo(other.local);
    }

    @Override
    public String toString() {
        return "{" + namespace + "}" + local;
    }
}
