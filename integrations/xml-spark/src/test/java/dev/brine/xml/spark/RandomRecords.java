package dev.brine.xml.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Makes irregular records from few names, so that each name meets many kinds of content. */
public final class RandomRecords {
    private static final List<String> ELEMENTS = List.of("a", "b", "B", "p:c", "c", "é");
    private static final List<String> ATTRIBUTES = List.of("i", "p:j", "xml:lang", "xmlns:p");
    private static final List<List<String>> TEXTS = List.of(
            List.of("0", "7", "-12", "+3", " 42 ", "NA"),
            List.of("1", "1.50", "-0.25", "1e3", "12345678901234567890"),
            List.of("true", "FALSE", "NA"),
            List.of("2024-02-29", "2024-02-29T10:15:30", "2024-02-29T10:15:30.5+02:00"),
            List.of("tea", " jam &amp; 茶 ", "&#x1F600;", "a\r\nb", "", " ", "7", "x".repeat(300)));
    private static final List<String> GAPS = List.of("", "", "\n  ", "<!--c-->", "<?p?>", "<![CDATA[ ]]>");

    private final Random random;
    private final int kindsOfText;
    private final StringBuilder xml = new StringBuilder();

    private RandomRecords(long seed) {
        random = new Random(seed);
        kindsOfText = random.nextInt(3);
    }

    public static String document(long seed, int records) {
        RandomRecords maker = new RandomRecords(seed);
        for (int i = 0; i < records; i++) {
            maker.element("r", 3, true);
        }
        return "<all>" + maker.xml + "</all>";
    }

    private void element(String name, int depth, boolean hasChildren) {
        xml.append('<').append(name);
        List<String> attributes = new ArrayList<>(ATTRIBUTES);
        Collections.shuffle(attributes, random);
        for (String attribute : attributes.subList(0, Math.max(0, random.nextInt(5) - 2))) {
            xml.append(' ')
                    .append(attribute)
                    .append("='")
                    .append(text(attribute))
                    .append('\'');
        }
        xml.append('>');
        if (hasChildren) {
            for (int i = random.nextInt(5); i > 0; i--) {
                xml.append(random.nextInt(12) == 0 ? text(name) : pick(GAPS));
                element(pick(ELEMENTS), depth - 1, depth > 1 && random.nextInt(3) == 0);
            }
            xml.append(pick(GAPS));
        } else if (random.nextInt(8) == 0) {
            xml.append("<![CDATA[").append(text(name)).append("]]>");
        } else if (random.nextInt(8) > 0) {
            xml.append(text(name));
        }
        xml.append("</").append(name).append('>');
    }

    /** In most documents a name keeps to one kind of text, or all columns would be strings. */
    private String text(String name) {
        return pick(
                kindsOfText == 0 ? pick(TEXTS) : TEXTS.get((name.hashCode() & 0xFFFF) * kindsOfText % TEXTS.size()));
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
