package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Surroundings;

/** Shares out names between a field and its siblings: an exact name comes first, then a local one, then a wildcard. */
final class Shares {
    private Shares() {}

    static boolean takesElement(Claims own, Claims others, Name name) {
        if (own.elements().contains(name) || others.elements().contains(name)) {
            return own.elements().contains(name);
        }
        return own.namesElement(name) || (own.hasOtherElements() && !others.namesElement(name));
    }

    static boolean takesAttribute(Claims own, Surroundings around, Name name) {
        if (own.attributes().contains(name) || around.others().attributes().contains(name)) {
            return own.attributes().contains(name);
        }
        return own.namesAttribute(name, around.matching().localNames())
                || (own.hasOtherAttributes()
                        && !Claims.isDeclaration(name)
                        && !around.others()
                                .namesAttribute(name, around.matching().localNames()));
    }
}
