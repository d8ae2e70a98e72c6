package dev.brine.xml.pickle.calendar;

import dev.brine.xml.XmlException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads the dates of RFC 822, and the other spellings that feeds use in their place, if they have only one meaning. */
public final class FeedDateScanner {
    private static final Month[] MONTHS = Month.values();
    private static final DayOfWeek[] WEEKDAYS = DayOfWeek.values();
    private static final String[] ORDINAL_SUFFIXES = {"st", "nd", "rd", "th"};
    private static final int NO_TIME = -1;

    private final String text;
    private int at;
    private int year;
    private int month;
    private int day;
    private int secondOfDay = NO_TIME;
    private @Nullable String zoneName;
    private @Nullable ZoneOffset offset;

    private FeedDateScanner(String text) {
        this.text = text;
    }

    /**
     * Reads a date to the second.
     *
     * @param assumed the zone of a date that names none
     * @throws DateTimeException with the reason, if the text is no such date
     */
    public static OffsetDateTime read(String text, @Nullable ZoneId assumed) {
        FeedDateScanner in = new FeedDateScanner(text);
        in.scan();
        return in.resolve(assumed);
    }

    /** {@code weekday? (day month year | year month day | month day year) time? zone?}, or as C's asctime has it. */
    private void scan() {
        skipWeekday();
        int digits = digitsAhead();
        if (digits == 4) {
            yearFirst();
        } else if (digits > 0) {
            dayFirst();
        } else {
            monthFirst();
        }
        if (secondOfDay == NO_TIME) {
            skipToTime();
            timeIfAny();
        }
        zoneIfAny();
        require(at == text.length());
    }

    /** The weekday adds nothing and is often wrong. Before a comma it may be in any language. */
    private void skipWeekday() {
        skipFiller();
        int start = at;
        String word = word();
        take('.');
        skipSpace();
        boolean comma = peek() == ',';
        skipFiller();
        if (!comma && named(word, WEEKDAYS) == 0) {
            at = start;
        }
    }

    private void dayFirst() {
        day = dayOfMonth();
        skipDateSeparator();
        month = monthName();
        skipDateSeparator();
        year = year();
    }

    private void yearFirst() {
        year = year();
        skipDateSeparator();
        month = digitsAhead() > 0 ? number(1, 2) : monthName();
        skipDateSeparator();
        day = dayOfMonth();
    }

    private void monthFirst() {
        month = monthName();
        skipDateSeparator();
        day = dayOfMonth();
        skipDateSeparator();
        if (timeIfAny()) {
            zoneIfAny();
            require(digitsAhead() == 4);
        }
        year = year();
    }

    private int dayOfMonth() {
        int number = number(1, 2);
        for (String suffix : ORDINAL_SUFFIXES) {
            if (takeWord(suffix)) {
                break;
            }
        }
        return number;
    }

    private int monthName() {
        String word = word();
        int number = named(word, MONTHS);
        if (number == 0) {
            throw new DateTimeException(
                    word.isEmpty()
                            ? "it names no month at index " + at
                            : XmlException.quote(word) + " is not an English month");
        }
        return number;
    }

    /** RFC 2822 puts two digits between 1950 and 2049, and counts three from 1900. */
    private int year() {
        int digits = digitsAhead();
        int number = number(2, 4);
        require(peek() != ':' && (digits != 3 || number / 100 == 1));
        return digits == 4 ? number : number < 50 ? 2000 + number : 1900 + number;
    }

    private void skipToTime() {
        skipFiller();
        if (text.startsWith("- ", at)) {
            at++;
        } else if (!takeWord("T")) {
            takeWord("at");
        }
        skipFiller();
    }

    /** {@code hour ':' minute (':' second fraction?)? ('am' | 'pm')?} */
    private boolean timeIfAny() {
        int digits = digitsAhead();
        if (digits == 0 || !text.startsWith(":", at + digits)) {
            return false;
        }
        int hour = number(1, 2);
        at++;
        int minute = number(1, 2);
        int second = take(':') ? secondWithoutFraction() : 0;
        hour = hourOfDay(hour);
        secondOfDay = 3600 * hour + 60 * minute + second;
        if (minute > 59 || second > (minute == 59 ? 60 : 59) || secondOfDay > 86_400) {
            throw new DateTimeException("there is no such time of day");
        }
        return true;
    }

    private int secondWithoutFraction() {
        int second = number(1, 2);
        if (take('.')) {
            require(digitsAhead() > 0);
            at += digitsAhead();
        }
        return second;
    }

    /** Some feeds put "PM" after an hour that is already past twelve. */
    private int hourOfDay(int hour) {
        skipSpace();
        if (takeWord("pm") || takeWord("p.m.")) {
            require(hour > 0);
            return hour < 12 ? hour + 12 : hour;
        }
        if (takeWord("am") || takeWord("a.m.")) {
            require(hour <= 12);
            return hour % 12;
        }
        return hour;
    }

    /** Brackets after a zone are a comment. In place of one they hold it, as in {@code (GMT+7)}. */
    private void zoneIfAny() {
        skipFiller();
        nameAndOffset();
        if (zoneName == null && offset == null && take('(')) {
            nameAndOffset();
            require(take(')'));
        } else if (peek() == '(') {
            require(text.indexOf(')', at) > 0);
            at = text.indexOf(')', at) + 1;
        }
        skipFiller();
    }

    /** A name, an offset, one of each in either order, or neither. */
    private void nameAndOffset() {
        zoneNameIfAny();
        if (offset == null && (peek() == '+' || peek() == '-')) {
            offset = signedOffset();
        } else if (offset == null && digitsAhead() == 4 && text.startsWith("0000", at)) {
            at += 4;
            offset = ZoneOffset.UTC;
        }
        skipFiller();
        zoneNameIfAny();
    }

    private void zoneNameIfAny() {
        if (zoneName != null || !Character.isLetter(peek())) {
            return;
        }
        int start = at;
        word();
        if (peek() == '/') {
            while (Character.isLetterOrDigit(peek()) || "/_-+".indexOf(peek()) >= 0) {
                at++;
            }
        }
        zoneName = text.substring(start, at);
        skipFiller();
    }

    /** {@code +0530}, {@code +530}, {@code +05:30} or {@code +5}. */
    private ZoneOffset signedOffset() {
        int sign = text.charAt(at++) == '-' ? -1 : 1;
        // A dash with a space after it is more likely to start the end of a range.
        if (sign > 0) {
            skipSpace();
        }
        int digits = digitsAhead();
        int number = number(1, 4);
        if (digits > 2) {
            return ZoneOffset.ofHoursMinutes(sign * (number / 100), sign * (number % 100));
        }
        // After a date alone, "-10:30" may as well be its time.
        require(secondOfDay != NO_TIME || zoneName != null);
        return ZoneOffset.ofHoursMinutes(sign * number, take(':') ? sign * number(2, 2) : 0);
    }

    private OffsetDateTime resolve(@Nullable ZoneId assumed) {
        LocalDate date = LocalDate.of(year, month, day);
        LocalDateTime local = date.atStartOfDay().plusSeconds(Math.max(secondOfDay, 0));
        if (offset != null) {
            if (zoneName != null && ZoneNames.contradicts(zoneName, offset, local)) {
                throw new DateTimeException("the zone " + XmlException.quote(zoneName) + " is not at " + offset);
            }
            return local.atOffset(offset);
        }
        if (zoneName != null) {
            return local.atOffset(ZoneNames.offset(zoneName, local, assumed));
        }
        if (assumed == null) {
            throw new DateTimeException("it has no zone; give the codec one with assumingZone(zone)");
        }
        return (secondOfDay == NO_TIME ? date.atStartOfDay(assumed) : LocalTimes.inZone(local, assumed))
                .toOffsetDateTime();
    }

    /** Returns the position, from 1, of the name that begins with a word of three letters or more, or else 0. */
    private static int named(String word, Enum<?>[] names) {
        for (int i = 0; i < names.length && word.length() >= 3; i++) {
            if (names[i].name().regionMatches(true, 0, word, 0, word.length())) {
                return i + 1;
            }
        }
        return 0;
    }

    private void skipDateSeparator() {
        if (!take('-') && !take('/')) {
            take('.');
        }
        skipFiller();
    }

    /** Passes white space and commas. */
    private void skipFiller() {
        do {
            skipSpace();
        } while (take(','));
    }

    private void skipSpace() {
        while (Character.isWhitespace(peek()) || Character.isSpaceChar(peek())) {
            at++;
        }
    }

    private String word() {
        int start = at;
        while (Character.isLetter(peek())) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean takeWord(String word) {
        int end = at + word.length();
        boolean found = text.regionMatches(true, at, word, 0, word.length())
                && (end == text.length() || !Character.isLetter(text.charAt(end)));
        at = found ? end : at;
        return found;
    }

    private int number(int fewestDigits, int mostDigits) {
        int digits = digitsAhead();
        require(digits >= fewestDigits && digits <= mostDigits);
        at += digits;
        return Integer.parseInt(text, at - digits, at, 10);
    }

    private int digitsAhead() {
        return Digits.end(text, at) - at;
    }

    private boolean take(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : 0;
    }

    private void require(boolean condition) {
        if (!condition) {
            throw new DateTimeException(
                    at < text.length() ? "it could not be read at index " + at : "it ends too soon");
        }
    }
}
