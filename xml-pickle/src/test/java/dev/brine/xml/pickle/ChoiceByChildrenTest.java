package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Picklers.choiceByChildren;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.variantIf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class ChoiceByChildrenTest {
    private static final Pickler<List<Integer>> WRAPPED =
            element("n", element("item", INT).list());
    private static final Pickler<List<Integer>> EITHER_FORM = choiceByChildren(
            children -> {
                Iterator<Outline> each = children.iterator();
                Outline first = each.hasNext() ? each.next() : null;
                return first != null
                        && !first.hasText()
                        && first.attributes().isEmpty()
                        && first.children().iterator().next().name().local().equals("item");
            },
            variantIf(list -> list.size() > 1, WRAPPED),
            variantIf(list -> true, element("n", INT).list()));
    private static final Pickler<Pair<Integer, List<Integer>>> R = element("r", pair(element("id", INT), EITHER_FORM));

    @Test
    void theTestSeesOnlyTheChildrenThatAVariantNames() {
        assertWrites("<r><id>0</id><n><item>1</item><item>2</item></n></r>", R, Pair.of(0, List.of(1, 2)));
        assertWrites("<r><id>0</id><n>1</n></r>", R, Pair.of(0, List.of(1)));
        assertWrites("<r xmlns=\"u\"><id>0</id></r>", R.inNamespace("u"), Pair.of(0, List.of()));
    }

    @Test
    void anErrorInTheChosenVariantIsFinal() {
        assertReadError(
                "1:7: /r/n/item: expected an integer, found \"x\"", R, "<r><n><item>x</item></n><id>0</id></r>");
    }

    @Test
    void whatTheTestThrowsIsTheCause() {
        XmlException error = assertThrows(XmlException.class, () -> R.read("<r><id>0</id><n/></r>"));
        assertTrue(error.getCause() instanceof NoSuchElementException);
    }

    @Test
    void inAnItemOfSeveralElementsItIsTheFirstVariant() {
        assertWrites(
                "<r><id>0</id><n><item>1</item></n></r>",
                element("r", pair(element("id", INT), EITHER_FORM).list()),
                List.of(Pair.of(0, List.of(1))));
    }
}
