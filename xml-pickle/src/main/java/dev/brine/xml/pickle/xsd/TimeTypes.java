package dev.brine.xml.pickle.xsd;

import dev.brine.xml.pickle.datatype.Constraint;
import dev.brine.xml.pickle.datatype.Primitive;
import dev.brine.xml.pickle.text.TimeFormat;
import java.util.List;

/** The simple types of dates, times and durations. Most codecs write a few texts that a validator's own type lacks. */
final class TimeTypes {
    private static final String YEAR = "-?\\d{4,}";
    private static final String ODD_YEAR = "-?(0000|\\d{10,})";
    private static final String DAY = "-\\d\\d-\\d\\d";
    private static final String TIME = "\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?";
    private static final String LEAP_SECOND = "\\d\\d:\\d\\d:60(\\.\\d+)?";
    private static final String OFFSET = "(Z|[+\\-]\\d\\d:\\d\\d)";
    private static final String ODD_OFFSET = "[+\\-](1[4-8]:[0-5]\\d|(0\\d|1[0-7]):[0-5]\\d:[0-5]\\d)";
    private static final String ANY_OFFSET = "(Z|[+\\-]\\d\\d:\\d\\d(:\\d\\d)?)";

    private static final String ODD_YEARS = "the year 0000 or one of ten digits";
    private static final String ODD_OFFSETS = "an offset with seconds or past 14 hours";

    private TimeTypes() {}

    static TextType of(TimeFormat.Type type, Primitive primitive) {
        TextType plain = new TextType.BuiltIn(primitive.local);
        TextType usual = narrowed(type, plain);
        String maybeOffset = OFFSET + "?";
        return switch (type) {
            case LOCAL_DATE, XS_DATE -> widened("date", usual, ODD_YEARS, ODD_YEAR + DAY + maybeOffset);
            case YEAR, XS_YEAR -> widened("year", usual, ODD_YEARS, ODD_YEAR + maybeOffset);
            case YEAR_MONTH, XS_YEAR_MONTH ->
                widened("yearMonth", usual, ODD_YEARS, ODD_YEAR + "-\\d\\d" + maybeOffset);
            case LOCAL_DATE_TIME -> widened("localDateTime", usual, ODD_YEARS, ODD_YEAR + DAY + "T" + TIME);
            case INSTANT -> widened("instant", usual, ODD_YEARS, ODD_YEAR + DAY + "T" + TIME + "Z");
            case OFFSET_TIME -> widened("offsetTime", usual, ODD_OFFSETS, TIME + ODD_OFFSET);
            case OFFSET_DATE_TIME ->
                widened(
                        "offsetDateTime",
                        usual,
                        ODD_YEARS + ", or " + ODD_OFFSETS,
                        ODD_YEAR + DAY + "T" + TIME + ANY_OFFSET,
                        YEAR + DAY + "T" + TIME + ODD_OFFSET);
            case ZONED_DATE_TIME ->
                widened(
                        "zonedDateTime",
                        of(TimeFormat.Type.OFFSET_DATE_TIME, Primitive.DATE_TIME),
                        "a region in brackets",
                        YEAR + DAY + "T" + TIME + ANY_OFFSET + "\\[[^\\]]+\\]");
            case XS_TIME -> widened("time", usual, "a leap second", LEAP_SECOND + maybeOffset);
            case XS_DATE_TIME ->
                widened(
                        "dateTime",
                        usual,
                        ODD_YEARS + ", or a leap second",
                        ODD_YEAR + DAY + "T" + TIME + maybeOffset,
                        YEAR + DAY + "T" + LEAP_SECOND + maybeOffset);
            case DATE_OR_DATE_TIME ->
                TextType.anyOf(List.of(
                        of(TimeFormat.Type.XS_DATE, Primitive.DATE),
                        of(TimeFormat.Type.XS_DATE_TIME, Primitive.DATE_TIME)));
            case DURATION -> widened("timeSpan", usual, "hours of ten digits", "-?PT\\d{10,}H(\\d+M)?([\\d.]+S)?");
            case PERIOD ->
                widened(
                        "period",
                        usual,
                        "parts of both signs or of ten digits",
                        "-?P(-?\\d+[YMD])*(-\\d+|\\d{10})[YMD](-?\\d+[MD])*");
            case XS_DURATION ->
                widened(
                        "duration",
                        usual,
                        "a number of ten digits, or with a point at an end",
                        "-?P[\\dYMDTH.]*\\d{10}[\\dYMDTHS.]+",
                        "-?P[\\dYMD]*T[\\dHM]*(\\d\\.|\\.\\d+)S");
            case ZONE_ID -> TextType.BuiltIn.TOKEN;
            case ZONE_OFFSET -> matching(TextType.BuiltIn.TOKEN, ANY_OFFSET);
            case RFC_822, RFC_822_INSTANT ->
                matching(
                        TextType.BuiltIn.TOKEN,
                        "[A-Z][a-z]{2}, \\d\\d [A-Z][a-z]{2} \\d{4} \\d\\d:\\d\\d:\\d\\d (GMT|[+\\-]\\d{4})");
            case LOCAL_TIME, MONTH_DAY, XS_MONTH, XS_MONTH_DAY, XS_DAY -> usual;
        };
    }

    /** Says whether an offset is needed or refused, and which parts a duration has. */
    static TextType narrowed(TimeFormat.Type type, TextType base) {
        return switch (type) {
            case LOCAL_TIME -> matching(base, "[\\d:.]+");
            case LOCAL_DATE_TIME -> matching(base, ".+T[\\d:.]+");
            case OFFSET_TIME, OFFSET_DATE_TIME, INSTANT -> matching(base, ".+" + OFFSET);
            case DURATION -> matching(base, "-?P(\\d+D)?(T.+)?");
            case PERIOD -> matching(base, "[^T]+");
            default -> base;
        };
    }

    /** Tells whether validators take a spelling in a facet. They hold each number of a date or duration in an int. */
    static boolean suitsValidators(String spelling) {
        return !spelling.matches("[^.]*\\d{10}.*|.*(\\.|\\D\\.\\d+)S");
    }

    private static TextType widened(String name, TextType usual, String others, String... patterns) {
        TextType union = new TextType.OneOf(List.of(usual, matching(TextType.BuiltIn.TOKEN, patterns)));
        return new TextType.Explained(name, "The second member is for " + others + ".", union);
    }

    private static TextType matching(TextType base, String... patterns) {
        return base.with(Constraint.Kind.PATTERN, List.of(patterns));
    }
}
