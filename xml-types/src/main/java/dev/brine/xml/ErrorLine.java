package dev.brine.xml;

import org.jspecify.annotations.Nullable;

/**
 * The two halves of an {@link XmlException}'s message, escaped and cut to make one short line.
 *
 * @param position the source, location and path, with the separator that the reason follows
 */
record ErrorLine(String position, String reason) {
    private static final int MOST_CHARS = 999;
    private static final int PATH_CODE_POINTS = 400;

    /** What the source and the path may each take of a line that is too long. The reason gets the rest. */
    private static final int CROWDED_PART_CHARS = 200;

    static ErrorLine of(@Nullable String source, @Nullable Location location, String path, String reason) {
        String position = position(source, location, withoutMiddle(path), MOST_CHARS);
        String shownReason = Quoting.oneLine(reason, MOST_CHARS);
        if (position.length() + shownReason.length() <= MOST_CHARS) {
            return new ErrorLine(position, shownReason);
        }
        position = position(source, location, path, CROWDED_PART_CHARS);
        return new ErrorLine(position, Quoting.oneLine(reason, MOST_CHARS - position.length()));
    }

    private static String position(@Nullable String source, @Nullable Location location, String path, int partChars) {
        StringBuilder out = new StringBuilder();
        if (source != null) {
            out.append(Quoting.oneLine(source, partChars)).append(location == null ? ": " : ":");
        }
        if (location != null) {
            out.append(location).append(": ");
        }
        if (!path.isEmpty()) {
            out.append(Quoting.oneLine(path, partChars)).append(": ");
        }
        return out.toString();
    }

    private static String withoutMiddle(String path) {
        if (path.codePointCount(0, path.length()) <= PATH_CODE_POINTS) {
            return path;
        }
        int headEnd = path.offsetByCodePoints(0, PATH_CODE_POINTS / 2);
        int tailStart = path.offsetByCodePoints(path.length(), -PATH_CODE_POINTS / 2);
        return path.substring(0, headEnd) + Quoting.ELLIPSIS + path.substring(tailStart);
    }
}
