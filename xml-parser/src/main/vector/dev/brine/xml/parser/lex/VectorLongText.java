package dev.brine.xml.parser.lex;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/** Passes long text a vector at a time. It uses only what JDK 17 and later versions of the incubating API share. */
final class VectorLongText implements LongText {
    private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;

    @Override
    public int skip(byte[] bytes, int p, int end) {
        for (; p <= end - SPECIES.length(); p += SPECIES.length()) {
            ByteVector v = ByteVector.fromArray(SPECIES, bytes, p);
            // Bytes are signed, so those beyond ASCII are below the space too.
            var stops = v.lt((byte) ' ')
                    .andNot(v.eq((byte) '\n'))
                    .or(v.eq((byte) '<'))
                    .or(v.eq((byte) '&'))
                    .or(v.eq((byte) ']'));
            if (stops.anyTrue()) {
                return p + stops.firstTrue();
            }
        }
        return p;
    }
}
