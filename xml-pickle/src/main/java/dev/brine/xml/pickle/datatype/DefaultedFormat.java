package dev.brine.xml.pickle.datatype;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.ReadContext;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.WriteContext;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Another format, which reads the empty text as a default. */
public final class DefaultedFormat<T> extends Format<T> {
    /** The default, spelled as outside a document. */
    public final String text;

    private final Format<T> base;

    private DefaultedFormat(Format<T> base, String text) {
        super(base.expected());
        this.base = base;
        this.text = text;
    }

    public static <T> Format<T> of(Format<T> base, String text) {
        return text.isEmpty() ? base : new DefaultedFormat<>(base, text);
    }

    @Override
    public T parse(String found, @Nullable ReadContext context) {
        if (!found.isEmpty()) {
            return base.parse(found, context);
        }
        try {
            return base.parse(text, null);
        } catch (Unfit unfit) {
            throw Unfit.because("the default does not fit its codec: " + unfit.reason(), unfit);
        }
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        String written = base.print(value, context);
        if (written.isEmpty() && !Objects.deepEquals(parse("", null), value)) {
            throw Unfit.because("the empty text would read back as the default " + XmlException.quote(text));
        }
        return written;
    }

    @Override
    public Format<T> assumingZone(ZoneId zone) {
        return of(base.assumingZone(zone), text);
    }

    @Override
    public boolean mayBeEmpty() {
        return true;
    }

    @Override
    public boolean declaresPrefixes() {
        return base.declaresPrefixes();
    }

    @Override
    public Format<?> wrapped() {
        return base;
    }
}
