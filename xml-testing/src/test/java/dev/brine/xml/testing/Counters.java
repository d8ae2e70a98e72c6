package dev.brine.xml.testing;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.Shape;
import dev.brine.xml.generic.TypeToken;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** {@link AtomicInteger} has no {@code equals}, and only this deriver sees into it. */
final class Counters {
    private static final Shape AS_NUMBER = Shape.Wrapper.of(
            TypeToken.of(Integer.class),
            number -> new AtomicInteger((Integer) number),
            counter -> ((AtomicInteger) counter).get());

    static final Deriver DERIVER = Deriver.standard()
            .withShapes(
                    (type, members) -> Optional.of(AS_NUMBER).filter(shape -> type.rawType() == AtomicInteger.class));

    private Counters() {}
}
