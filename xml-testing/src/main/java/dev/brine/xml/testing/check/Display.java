package dev.brine.xml.testing.check;

import dev.brine.xml.generic.Shape;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a value in full: strings are quoted, invisible characters escaped and arrays spelled out. */
final class Display {
    /** Ends the display of a value that contains itself. */
    private static final int DEEPEST = 24;

    private final Inspector inspector;

    Display(Inspector inspector) {
        this.inspector = inspector;
    }

    String of(@Nullable Object value) {
        return show(value, 0);
    }

    /** Replaces each invisible character by its Java escape. Line feeds and spaces stay. */
    static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(codePoint -> {
            if (codePoint == '\t' || codePoint == '\r') {
                shown.append(codePoint == '\t' ? "\\t" : "\\r");
            } else if (codePoint == '\n' || codePoint == ' ' || canBeSeen(codePoint)) {
                shown.appendCodePoint(codePoint);
            } else {
                for (char unit : Character.toChars(codePoint)) {
                    shown.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(unit));
                }
            }
        });
        return shown.toString();
    }

    private String show(@Nullable Object value, int depth) {
        if (value == null) {
            return "null";
        }
        if (depth > DEEPEST) {
            return "...";
        }
        if (value instanceof String || value instanceof Character) {
            String quote = value instanceof String ? "\"" : "'";
            return quote + oneLine(value.toString().replace("\\", "\\\\").replace(quote, "\\" + quote)) + quote;
        }
        if (value instanceof Optional<?> optional && optional.isPresent()) {
            return "Optional[" + show(optional.get(), depth + 1) + "]";
        }
        if (value instanceof Map<?, ?> map) {
            return join("{", map.entrySet().stream().map(entry -> show(entry, depth)), "}");
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return show(entry.getKey(), depth + 1) + "=" + show(entry.getValue(), depth + 1);
        }
        List<?> items = Inspector.items(value);
        if (items != null) {
            return join("[", items.stream().map(item -> show(item, depth + 1)), "]");
        }
        if (inspector.shape(value) instanceof Shape.Product product) {
            Stream<String> components =
                    product.components().stream().map(each -> each.name() + "=" + show(each.get(value), depth + 1));
            return join(value.getClass().getSimpleName() + "[", components, "]");
        }
        return oneLine(value.toString());
    }

    private static String oneLine(String text) {
        return visible(text).replace("\n", "\\n");
    }

    private static String join(String open, Stream<String> shown, String close) {
        return shown.collect(Collectors.joining(", ", open, close));
    }

    private static boolean canBeSeen(int codePoint) {
        int type = Character.getType(codePoint);
        return !Character.isSpaceChar(codePoint)
                && type != Character.CONTROL
                && type != Character.FORMAT
                && type != Character.SURROGATE
                && type != Character.PRIVATE_USE
                && type != Character.UNASSIGNED;
    }
}
