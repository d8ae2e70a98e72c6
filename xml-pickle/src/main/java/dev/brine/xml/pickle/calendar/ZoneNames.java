package dev.brine.xml.pickle.calendar;

import dev.brine.xml.XmlException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names that feeds give to zones. */
final class ZoneNames {
    private ZoneNames() {}

    /** Tells whether an offset beside this name is counted from it, as in {@code GMT+0100}. */
    static boolean isUniversal(String name) {
        return name.equalsIgnoreCase("GMT") || name.equalsIgnoreCase("UTC") || name.equalsIgnoreCase("UT");
    }

    /** Returns the offset that a name stands for at a time. The assumed zone chooses between several meanings. */
    static ZoneOffset offset(String name, LocalDateTime local, @Nullable ZoneId assumed) {
        if (assumed != null) {
            for (ZoneOffset offset : assumed.getRules().getValidOffsets(local)) {
                if (rivalMeanings(name).contains(offset.getId())) {
                    return offset;
                }
            }
        }
        ZoneId zone = usualMeaning(name);
        if (zone != null) {
            return LocalTimes.inZone(local, zone).getOffset();
        }
        List<String> rivals = rivalMeanings(name);
        String problem = rivals.isEmpty()
                ? " is not known"
                : " may mean " + String.join(" or ", rivals) + "; say which with assumingZone(zone)";
        throw new DateTimeException("the zone " + XmlException.quote(name) + problem);
    }

    /** Tells whether a name is known to mean something other than the offset that stands beside it. */
    static boolean contradicts(String name, ZoneOffset offset, LocalDateTime local) {
        if (isUniversal(name) || rivalMeanings(name).contains(offset.getId())) {
            return false;
        }
        ZoneId zone = usualMeaning(name);
        return zone != null && !zone.getRules().isValidOffset(local, offset);
    }

    private static @Nullable ZoneId usualMeaning(String name) {
        if (name.indexOf('/') > 0) {
            try {
                return ZoneId.of(name);
            } catch (DateTimeException unknown) {
                return null;
            }
        }
        // Of the letters, only Z counts: RFC 822 gave the others the wrong sign, so they are used both ways.
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "GMT", "UT", "UTC", "Z", "WET" -> ZoneOffset.UTC;
            case "HST" -> ZoneOffset.ofHours(-10);
            case "AKST", "HDT" -> ZoneOffset.ofHours(-9);
            case "PST", "AKDT" -> ZoneOffset.ofHours(-8);
            case "MST", "PDT" -> ZoneOffset.ofHours(-7);
            case "CST", "MDT" -> ZoneOffset.ofHours(-6);
            case "EST", "CDT" -> ZoneOffset.ofHours(-5);
            case "EDT" -> ZoneOffset.ofHours(-4);
            case "NST" -> ZoneOffset.ofHoursMinutes(-3, -30);
            case "ADT", "BRT" -> ZoneOffset.ofHours(-3);
            case "NDT" -> ZoneOffset.ofHoursMinutes(-2, -30);
            case "BST", "CET", "MET", "MEZ", "WAT", "WEST" -> ZoneOffset.ofHours(1);
            case "CAT", "CEST", "EET", "MESZ", "MEST", "SAST" -> ZoneOffset.ofHours(2);
            case "EAT", "EEST", "IDT" -> ZoneOffset.ofHours(3);
            case "PKT" -> ZoneOffset.ofHours(5);
            case "ICT", "WIB" -> ZoneOffset.ofHours(7);
            case "AWST", "HKT", "SGT", "WITA" -> ZoneOffset.ofHours(8);
            case "JST", "KST", "WIT" -> ZoneOffset.ofHours(9);
            case "ACST" -> ZoneOffset.ofHoursMinutes(9, 30);
            case "AEST" -> ZoneOffset.ofHours(10);
            case "ACDT" -> ZoneOffset.ofHoursMinutes(10, 30);
            case "AEDT" -> ZoneOffset.ofHours(11);
            case "NZST" -> ZoneOffset.ofHours(12);
            case "NZDT" -> ZoneOffset.ofHours(13);
            // What these mean depends on the date.
            case "ET" -> ZoneId.of("America/New_York");
            case "CT" -> ZoneId.of("America/Chicago");
            case "PT" -> ZoneId.of("America/Los_Angeles");
            case "MSK" -> ZoneId.of("Europe/Moscow");
            default -> null;
        };
    }

    /** Returns the offsets that a name has in different countries, besides any usual meaning. */
    private static List<String> rivalMeanings(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "IST" -> List.of("+01:00", "+02:00", "+05:30");
            case "AST" -> List.of("-04:00", "+03:00");
            case "SST" -> List.of("-11:00", "+08:00");
            case "CST", "PST" -> List.of("+08:00");
            case "BST" -> List.of("+06:00");
            default -> List.of();
        };
    }
}
