package dev.brine.xml.pickle.datatype;

import dev.brine.xml.pickle.time.DateOrDateTime;
import dev.brine.xml.pickle.time.XsDate;
import dev.brine.xml.pickle.time.XsDateTime;
import dev.brine.xml.pickle.time.XsDuration;
import dev.brine.xml.pickle.time.XsPartialDate;
import dev.brine.xml.pickle.time.XsTime;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A value of a primitive type, with XML Schema's equality and its partial order. */
public record AtomicValue(Primitive type, Object value) {
    /** Tells whether this is certainly less than a value of the same type. */
    public boolean isLessThan(AtomicValue other) {
        if (value instanceof BigDecimal number) {
            return number.compareTo((BigDecimal) other.value) < 0;
        } else if (value instanceof Double number) {
            return number < (Double) other.value;
        } else if (value instanceof XsDuration duration) {
            return duration.isShorterThan((XsDuration) other.value);
        } else if (value instanceof XsDateTime moment) {
            return moment.isBefore((XsDateTime) other.value);
        } else if (value instanceof XsDate date) {
            return date.isBefore((XsDate) other.value);
        } else if (value instanceof XsTime time) {
            return time.isBefore((XsTime) other.value);
        }
        return ((XsPartialDate) value).isBefore((XsPartialDate) other.value);
    }

    /** Counts octets or code points. */
    long length() {
        return value instanceof String text ? text.codePointCount(0, text.length()) : ((ByteBuffer) value).capacity();
    }

    /** Dates and times at different offsets are equal if they are the same moment. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof AtomicValue that) || type != that.type) {
            return false;
        }
        if (hasOffset() && that.hasOffset()) {
            return !isLessThan(that) && !that.isLessThan(this);
        }
        return value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return hasOffset() ? 0 : value.hashCode();
    }

    private boolean hasOffset() {
        return type.compareTo(Primitive.DATE_TIME) >= 0
                && ((value instanceof DateOrDateTime date && date.offset().isPresent())
                        || (value instanceof XsTime time && time.offset().isPresent())
                        || (value instanceof XsPartialDate part && part.offset().isPresent()));
    }
}
