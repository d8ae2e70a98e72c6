package dev.brine.xml.testing;

import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.element;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.JqwikException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Each message that gives advice is provoked, and its advice is followed. */
class AdviceTest {
    private static final ValueGenerator GENERATOR = ValueGenerator.standard();
    private static final Arbitrary<String> ADDRESSES = Arbitraries.of("ann@example.org", "bo@example.org");
    private static final Pickler<AtomicInteger> COUNTER = element("n", INT.map(AtomicInteger::new, AtomicInteger::get));

    record Mail(String address) {
        Mail {
            if (!address.endsWith("@example.org")) {
                throw new IllegalArgumentException("not an address:\n" + address.repeat(1000));
            }
        }
    }

    record User(String name, Optional<Mail> mail, List<Mail> cc) {}

    @Test
    void aTypeThatRefusesEverythingTakesAGenerator() {
        assertAdvises(JqwikException.class, "withArbitrary", () -> RoundTrip.assertRoundTrips(Mail.class));

        RoundTrip.assertRoundTrips(
                Deriver.standard().pickler(Mail.class), withMails().arbitrary(Mail.class));
    }

    @Test
    void aPartThatWasNeverMadeTakesAGeneratorWhichThenFindsItsFaults() {
        assertAdvises(AssertionError.class, "withArbitrary", () -> RoundTrip.assertRoundTrips(User.class));

        Arbitrary<User> users = withMails().arbitrary(User.class);
        RoundTrip.assertRoundTrips(Deriver.standard().pickler(User.class), users);
        Codec<Mail> broken = STRING.map(text -> new Mail("ann@example.org"), Mail::address);
        Pickler<User> lossy = Deriver.standard().withCodec(Mail.class, broken).pickler(User.class);
        String report = assertThrows(AssertionError.class, () -> RoundTrip.assertRoundTrips(lossy, users))
                .getMessage();
        assertTrue(report.contains("was \"bo@example.org\" and is \"ann@example.org\""), report);
    }

    @Test
    void aPartThatWasAlwaysSkippedTakesAGenerator() {
        Codec<String> address = STRING.map(text -> text, text -> new Mail(text).address());
        RoundTrip<Optional<String>> check =
                RoundTrip.of(element("mail", address).optional()).withRefusalsSkipped(true);
        TypeToken<Optional<String>> type = new TypeToken<>() {};
        assertAdvises(AssertionError.class, "withArbitrary", () -> check.check(GENERATOR.arbitrary(type)));

        check.check(GENERATOR.withArbitrary(String.class, ADDRESSES).arbitrary(type));
    }

    @Test
    void anUnknownStructureTakesAGeneratorOrADeriver() {
        assertAdvises(IllegalArgumentException.class, "withArbitrary", () -> GENERATOR.arbitrary(AtomicInteger.class));
        assertAdvises(IllegalArgumentException.class, "withDeriver", () -> GENERATOR.arbitrary(AtomicInteger.class));

        Deriver deriver = Counters.DERIVER;
        RoundTrip<AtomicInteger> check = RoundTrip.of(COUNTER).withDeriver(deriver);
        check.check(GENERATOR.withDeriver(deriver).arbitrary(AtomicInteger.class));
        check.check(GENERATOR
                .withArbitrary(AtomicInteger.class, Arbitraries.integers().map(AtomicInteger::new))
                .arbitrary(AtomicInteger.class));
    }

    @Test
    void aClassWithoutEqualsTakesAnEquality() {
        RoundTrip<AtomicInteger> check = RoundTrip.of(COUNTER);
        String report = assertThrows(AssertionError.class, () -> check.checkValue(new AtomicInteger(1)))
                .getMessage();
        assertTrue(report.contains("withEquality"), report);

        check.withEquality((before, after) -> before.get() == after.get()).checkValue(new AtomicInteger(1));
    }

    private static ValueGenerator withMails() {
        return GENERATOR.withArbitrary(Mail.class, ADDRESSES.map(Mail::new));
    }

    private static void assertAdvises(Class<? extends Throwable> kind, String advice, Executable action) {
        String message = assertThrows(kind, action).getMessage();
        assertTrue(message.contains(advice) && message.lines().count() == 1 && message.length() < 1000, message);
    }
}
