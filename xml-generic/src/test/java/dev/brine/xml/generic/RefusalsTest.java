package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.assertRefused;
import static dev.brine.xml.generic.Checks.assertWriteError;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.Pair;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What cannot be derived, and what the message then says. */
class RefusalsTest {
    record Team(List<Member> members) {}

    record Member(String name, Optional<Desk> desk) {}

    record Desk(Map<String, Thread> workers) {}

    @Test
    void theMessageListsTheComponentsThatLedToTheType() {
        IllegalArgumentException refusal = assertThrows(
                IllegalArgumentException.class, () -> Deriver.standard().pickler(Team.class));
        assertEquals(
                "cannot derive Team at Team.members -> Member.desk -> Desk.workers: java.lang.Thread is not a record,"
                        + " a sealed type, an enum or a known container; register a pickler or a codec for it",
                refusal.getMessage());
        assertRefused(
                () -> Deriver.constructorLayout().pickler(Team.class), "Team.members -> Member.desk -> Desk.workers");
    }

    @Test
    void unknownTypeArgumentsAskForAToken() {
        record Box<T>(T it) {}
        assertRefused(Box.class, "Box.it", "TypeToken");
        assertRefused(() -> Xml.toXml(List.of(1)), "TypeToken");
        assertRefused(() -> Xml.toXml(Map.of(1, 2)), "TypeToken");
    }

    record Nest<T>(T value, Optional<Nest<Pair<T, T>>> deeper) {}

    @Test
    void aTypeThatGrowsForEverIsRefused() {
        TypeToken<Nest<String>> type = new TypeToken<>() {};
        assertRefused(() -> Deriver.standard().pickler(type), "Nest.deeper", "ever larger");
        assertRefused(() -> Deriver.constructorLayout().pickler(type), "ever larger");
    }

    @Test
    void aRefusalIsOneShortLineThatKeepsItsAdvice() {
        record Box<T>(T contents) {}
        TypeToken<?> type = TypeToken.of(Thread.class);
        for (int depth = 0; depth < 120; depth++) {
            type = TypeToken.of(depth % 2 == 0 ? Box.class : List.class, List.of(type));
        }
        TypeToken<?> deep = type;
        assertRefused(() -> Deriver.standard().pickler(deep), "Box.contents", "register a pickler");
        Deriver wordy = Deriver.standard().withShapes((any, members) -> {
            throw new IllegalArgumentException("no\n".repeat(1000) + "try this");
        });
        assertRefused(() -> wordy.pickler(Team.class), "try this");
        assertRefused(() -> wordy.codec(Team.class), "try this");
    }

    sealed interface Half {}

    non-sealed interface Open extends Half {}

    @Test
    void aCaseThatAnyoneCanExtendIsRefused() {
        assertRefused(Half.class, "RefusalsTest$Open is not a record");
    }

    @Test
    void clashingComponentsAreBothNamed() {
        record Twice(String a, int n, @XmlName("a") String b) {}
        record Texts(@XmlText String a, @XmlText String b) {}
        record Outer(Twice twice) {}
        assertRefused(Outer.class, "Outer.twice", "Twice.a", "Twice.b", "<a>");
        assertRefused(Texts.class, "Texts.a", "Texts.b", "text");
    }

    record Loop(int n, @XmlInline Optional<Loop> next) {}

    @Test
    void annotationsThatDoNotFitAreRefused() {
        record Inner(@Nullable String s) {}
        record Both(@XmlAttribute @XmlText String a) {}
        record NamedText(@XmlName("x") @XmlText String a) {}
        record NoText(@XmlAttribute Inner a) {}
        record NoItems(@XmlItems("x") String a) {}
        record InlineText(@XmlInline int a) {}
        record Vanishing(@XmlInline Optional<Inner> a) {}
        record BadRest(@XmlRest List<String> a) {}
        record BadName(@XmlName("two words") String a) {}
        record Prefixed(@XmlItems("x:y") List<String> a) {}
        record Declares(@XmlAttribute String xmlns) {}
        assertRefused(Both.class, "Both.a", "@XmlAttribute and @XmlText");
        assertRefused(NamedText.class, "@XmlName and @XmlText");
        assertRefused(NoText.class, "NoText.a", "Inner has no spelling as text");
        assertRefused(NoItems.class, "@XmlItems needs a collection");
        assertRefused(InlineText.class, "use @XmlText");
        assertRefused(Vanishing.class, "absent Inner");
        assertRefused(BadRest.class, "@XmlRest needs", "List<String>");
        assertRefused(BadName.class, "BadName.a", "two words");
        assertRefused(Prefixed.class, "Prefixed.a", "{uri}local");
        assertRefused(Declares.class, "Declares.xmlns", "namespace declaration");
        assertRefused(Loop.class, "Loop.next", "no element between");
    }

    @Test
    void aRecordThatIsTextNeedsOneComponentOfText() {
        @XmlText
        record Two(String a, String b) {}
        @XmlText
        record Endless(List<Endless> more) {}
        assertRefused(Two.class, "exactly one component");
        assertRefused(Endless.class, "no spelling as text");
    }

    @Test
    void containersThatCouldNotBeFilledAreRefused() {
        record Unordered(SortedSet<Desk> desks) {}
        record NoNulls(ArrayDeque<@Nullable String> queue) {}
        assertRefused(Unordered.class, "Unordered.desks", "natural order");
        assertRefused(NoNulls.class, "cannot hold null");
    }

    @Test
    void nullWhereNoneIsAllowedIsAnErrorWithItsPath() {
        record Holder(
                @XmlAttribute String id,
                List<String> tag,
                Optional<String> note,
                List<Optional<String>> gap,
                SortedSet<String> set) {}
        SortedSet<String> none = new TreeSet<>();
        List<String> gappy = Arrays.asList("a", null);
        List<Optional<String>> nulls = Collections.singletonList(null);
        assertWriteError(
                () -> Xml.toXml(new Holder(null, List.of(), Optional.empty(), List.of(), none)), "/holder/@id", "null");
        assertWriteError(() -> Xml.toXml(new Holder("", null, Optional.empty(), List.of(), none)), "/holder", "null");
        assertWriteError(
                () -> Xml.toXml(new Holder("", gappy, Optional.empty(), List.of(), none)), "/holder/tag[2]", "null");
        assertWriteError(() -> Xml.toXml(new Holder("", List.of(), null, List.of(), none)), "/holder", "null");
        assertWriteError(() -> Xml.toXml(new Holder("", List.of(), Optional.empty(), nulls, none)), "/holder", "null");
        assertWriteError(
                () -> Xml.toXml(new Holder("", List.of(), Optional.empty(), List.of(), null)), "/holder", "null");
    }

    record Age(int years, Optional<Integer> days) {
        Age {
            if (years < 0) {
                throw new IllegalStateException("not born yet");
            }
        }
    }

    @Test
    void anExceptionFromAConstructorIsLocatedAndKept() {
        record Person(Age age) {}
        XmlException error = assertThrows(
                XmlException.class, () -> Xml.fromXml("<person>\n<age><years>-1</years></age></person>", Person.class));
        assertEquals("/person/age", error.path());
        assertEquals(2, error.location().orElseThrow().line());
        assertInstanceOf(IllegalStateException.class, error.getCause());
    }
}
