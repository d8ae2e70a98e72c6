package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;

/** The attributes of the XML Schema instance namespace that picklers understand. */
public final class Xsi {
    public static final Name NIL = Name.of(Namespace.XSI, "nil", "xsi");
    public static final Name TYPE = Name.of(Namespace.XSI, "type", "xsi");

    private Xsi() {}
}
