package dev.brine.xml.testing;

import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.element;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Pickler;
import java.time.DayOfWeek;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A check does not pass while a part or a case has been in none of its values. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are one of the places for a part.
class UnreachedPartsTest {
    record Mail(String address) {
        static final Codec<Mail> XML_CODEC = STRING.map(text -> new Mail("lost@example.org"), Mail::address);

        Mail {
            if (!address.contains("@")) {
                throw new IllegalArgumentException("not an address: " + address);
            }
        }
    }

    record User(String name, Optional<Mail> mail, List<Mail> cc) {}

    record InNullable(@Nullable Mail mail) {}

    record InSet(Set<Mail> mails) {}

    record InArray(Mail[] mails) {}

    record InKey(Map<Mail, String> names) {}

    record InValue(Map<String, Mail> mails) {}

    record InInner(List<List<Optional<Mail>>> mails) {}

    sealed interface Contact {}

    record Phone(int number) implements Contact {}

    record Post(Mail mail) implements Contact {}

    record InCase(Contact contact) {}

    /** Here the owner refuses the part, and the same type is easily made beside it. */
    record InFussyOwner(Optional<String> nick, Optional<String> mail) {
        InFussyOwner {
            mail.ifPresent(Mail::new);
        }
    }

    record Workday(DayOfWeek day, @Nullable String note, List<Integer> hours) {
        Workday {
            if (day == DayOfWeek.SUNDAY || note == null || hours.isEmpty() || hours.size() > 8) {
                throw new IllegalArgumentException("not a workday");
            }
        }
    }

    record Sides(Either<Integer, String> left, Either<Integer, String> any) {
        Sides {
            if (left instanceof Either.Right) {
                throw new IllegalArgumentException("not on the left");
            }
        }
    }

    record Two<T>(Either<Boolean, Optional<T>> next) {}

    @ParameterizedTest
    @CsvSource({
        "User, Mail in User.mail",
        "InNullable, Mail in InNullable.mail",
        "InSet, Mail in InSet.mails",
        "InArray, Mail in InArray.mails",
        "InKey, an entry of Mail and String in InKey.names",
        "InValue, an entry of String and Mail in InValue.mails",
        "InInner, Mail in InInner.mails",
        "InCase, the case UnreachedPartsTest.Post of Contact",
        "InFussyOwner, String in InFussyOwner.mail"
    })
    void aPartThatCannotBeMadeIsNamed(String type, String part) throws ClassNotFoundException {
        Class<?> owner = Class.forName(UnreachedPartsTest.class.getName() + "$" + type);

        String message = message(() -> RoundTrip.assertRoundTrips(owner));

        assertTrue(message.startsWith("never reached " + part + ": "), message);
        assertTrue(message.matches(".*not an address.*generator.*withArbitrary"), message);
    }

    @Test
    void theGeneratorSaysSoOutsideACheckToo() {
        Arbitrary<User> users = ValueGenerator.standard().arbitrary(User.class);

        assertTrue(message(() -> Samples.draw(users, 1)).startsWith("never reached Mail"));
    }

    @Test
    void aPartThatWasOnlyInSkippedValuesIsNotReached() {
        Codec<String> address = STRING.tryMap(
                "an address", text -> Optional.of(text).filter(any -> any.endsWith("@example.org")), text -> text);
        Pickler<Optional<String>> pickler = element("mail", address).optional();
        Arbitrary<Optional<String>> values = ValueGenerator.standard().arbitrary(new TypeToken<Optional<String>>() {});

        String message =
                message(() -> RoundTrip.of(pickler).withRefusalsSkipped(true).check(values));

        assertTrue(message.matches("never reached String: .*an address.*withArbitrary"), message);
    }

    @Test
    void aConstructorMayRefuseConstantsAbsenceAndLengths() {
        RoundTrip.assertRoundTrips(Workday.class);
    }

    @Test
    void aCaseNeedOnlyBeReachedInOnePlace() {
        RoundTrip.assertRoundTrips(Sides.class);
    }

    @Test
    void whatChanceWouldMissIsReachedEvenInOneTry() {
        TypeToken<Two<Two<Two<Two<Two<Two<Two<Two<DayOfWeek>>>>>>>>> type = new TypeToken<>() {};
        Set<DayOfWeek> written = new HashSet<>();
        Codec<DayOfWeek> watched = STRING.map(DayOfWeek::valueOf, day -> {
            written.add(day);
            return day.name();
        });
        var check = RoundTrip.of(
                Deriver.standard().withCodec(DayOfWeek.class, watched).pickler(type));

        check.withTries(1).check(ValueGenerator.standard().arbitrary(type));
        assertTrue(written.size() >= 1, written::toString);
        check.check(ValueGenerator.standard().arbitrary(type));
        assertEquals(Set.of(DayOfWeek.values()), written);
    }

    private static String message(Executable check) {
        return assertThrows(AssertionError.class, check).getMessage();
    }
}
