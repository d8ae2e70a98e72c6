package dev.brine.xml.testing.brine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.pickle.time.DateOrDateTime;
import dev.brine.xml.pickle.time.XsDate;
import dev.brine.xml.pickle.time.XsDateTime;
import dev.brine.xml.pickle.time.XsDuration;
import dev.brine.xml.pickle.time.XsTime;
import dev.brine.xml.testing.RoundTrip;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.junit.jupiter.api.Test;

/** The schema's date types derive, and are ordered and added as by the JDK's own classes for them. */
class SchemaTimeProperties {
    private static final DatatypeFactory JDK = DatatypeFactory.newDefaultInstance();

    record Booking(
            @XmlAttribute XsDateTime made,
            @XmlAttribute List<XsDate> days,
            Optional<XsTime> start,
            XsDuration length,
            List<DateOrDateTime> changed) {}

    @Test
    void theyDeriveAndAreGenerated() {
        RoundTrip.assertRoundTrips(Booking.class);
    }

    @Test
    void dateTimesAreOrderedAsByTheJdk() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            XsDateTime one = nearLeapDay(random);
            XsDateTime other = nearLeapDay(random);
            int order = calendar(one).compare(calendar(other));
            assertEquals(order == DatatypeConstants.LESSER, one.isBefore(other), one + " " + other);
            assertEquals(order == DatatypeConstants.GREATER, one.isAfter(other), one + " " + other);
        }
    }

    @Test
    void durationsAreAddedAsByTheJdk() {
        Random random = new Random(2);
        for (int i = 0; i < 500; i++) {
            XsDateTime start = nearLeapDay(random);
            XsDuration length = XsDuration.of(
                    Period.of(random.nextInt(3), random.nextInt(30), random.nextInt(70)),
                    Duration.ofMillis(random.nextInt(200_000_000)));
            length = random.nextBoolean() ? length : XsDuration.parse("-" + length);
            XMLGregorianCalendar end = calendar(start);
            end.add(JDK.newDuration(length.toString()));
            assertEquals(
                    XsDateTime.parse(end.toXMLFormat()).toLocalDateTime(),
                    start.toLocalDateTime().plus(length),
                    start + " " + length);
        }
    }

    private static XMLGregorianCalendar calendar(XsDateTime value) {
        return JDK.newXMLGregorianCalendar(value.toString());
    }

    private static XsDateTime nearLeapDay(Random random) {
        LocalDateTime local = LocalDateTime.of(2032, 2, 28, 0, 0).plusHours(random.nextInt(60));
        return random.nextBoolean()
                ? XsDateTime.of(local)
                : XsDateTime.of(local.atOffset(ZoneOffset.ofHours(random.nextInt(-14, 15))));
    }
}
