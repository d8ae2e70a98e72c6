package dev.brine.xml.pickle.text;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A format of moments that also reads text with no offset, as a time in one zone. It writes the offset. */
final class AssumedZoneFormat<T> extends Format<T> {
    private final TimeFormat<T> base;
    private final boolean ofInstants;
    private final ZoneId zone;

    private AssumedZoneFormat(TimeFormat<T> base, boolean ofInstants, ZoneId zone) {
        super(base.expected());
        this.base = base;
        this.ofInstants = ofInstants;
        this.zone = zone;
    }

    /**
     * {@code ofInstants} tells whether {@code T} is {@link Instant}. Returning a plain {@code Format} keeps the JVM from
     * loading this class to verify a caller.
     */
    static <T> Format<T> of(TimeFormat<T> base, boolean ofInstants, ZoneId zone) {
        return new AssumedZoneFormat<>(base, ofInstants, zone);
    }

    @Override
    public T parse(String text, @Nullable ReadContext context) {
        return base.parse(text, context, zone);
    }

    @Override
    public boolean readsPlain() {
        return base.readsPlain();
    }

    @Override
    @SuppressWarnings("unchecked") // of the formats that take a zone, only those of these two types read plain text
    public @Nullable T parsePlain(byte[] text, int length, ReadContext context) {
        LocalDateTime local = PlainTimes.dateTime(text, length);
        if (local == null) {
            return base.parsePlain(text, length, context);
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            return null;
        }
        return (T) (ofInstants ? local.toInstant(offsets.get(0)) : local.atOffset(offsets.get(0)));
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        return base.print(value, context);
    }

    @Override
    public Format<T> assumingZone(ZoneId other) {
        return base.assumingZone(other);
    }

    @Override
    public Format<?> wrapped() {
        return base;
    }
}
