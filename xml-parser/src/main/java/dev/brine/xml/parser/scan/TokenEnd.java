package dev.brine.xml.parser.scan;

import dev.brine.xml.parser.lex.Words;

/**
 * Decides when a token that ran out of input is worth scanning again. Trying after every chunk would be quadratic in
 * the token's length, and waiting for a full buffer would hold back events that are complete. So this looks once at
 * each new byte for a likely end. A wrong guess does no harm: the token is also tried whenever its bytes have doubled.
 */
final class TokenEnd {
    /** Enough bytes to tell any kind of token from the others. */
    private static final int OPENER = 16;

    private enum State {
        TEXT,
        MARKUP,
        QUOTED,
        SECTION,
        /** The likely end has been reported, so only doubling leads to another try. */
        SPENT
    }

    private State state = State.SPENT;

    /** The offset of the token in the input. */
    private long token = -1;

    /** How many bytes the last try had. */
    private int attempted;

    /** How many bytes have been searched for an end. */
    private int seen;

    private boolean inCdata;
    private boolean inSubset;
    private byte quote;
    private String closer = "";
    private int sectionStart;

    /** Notes that the token at an offset of the input was not complete with {@code available} bytes. */
    void starved(long offset, int available, boolean cdata) {
        if (offset != token) {
            token = offset;
            seen = 0;
            inCdata = cdata;
        }
        attempted = available;
    }

    /** {@code piece} is the size at which text is handed out even though it goes on. */
    boolean isWorthRetrying(byte[] bytes, int start, int available, int piece) {
        if (available <= attempted) {
            return false;
        }
        return attempted < OPENER
                || available / 2 >= attempted
                || (available >= piece && attempted - OPENER < piece)
                || findsEnd(bytes, start, available);
    }

    private boolean findsEnd(byte[] bytes, int start, int available) {
        if (seen == 0) {
            inSubset = false;
            state = bytes[start] == '<' ? State.MARKUP : State.TEXT;
            if (inCdata) {
                openSection(ContentGrammar.CDATA_CLOSER, start - 1, start);
            }
        }
        while (state != State.SPENT
                && (seen = nextCandidate(bytes, start + seen, start + available) - start) < available) {
            if (endsAt(bytes, start, start + seen++)) {
                state = State.SPENT;
                return true;
            }
        }
        return false;
    }

    /** Passes whole words in which nothing can change the state. */
    private int nextCandidate(byte[] bytes, int p, int end) {
        if (state != State.MARKUP) {
            int wanted = state == State.TEXT ? '<' : state == State.QUOTED ? quote : '>';
            while (p <= end - Words.SIZE && Words.matches(Words.at(bytes, p), wanted) == 0) {
                p += Words.SIZE;
            }
        }
        return p;
    }

    private boolean endsAt(byte[] bytes, int start, int p) {
        byte c = bytes[p];
        switch (state) {
            case TEXT -> {
                return c == '<';
            }
            case QUOTED -> state = c == quote ? State.MARKUP : state;
            case SECTION -> {
                if (c == '>' && endsWith(bytes, start + sectionStart, p, closer)) {
                    state = State.MARKUP;
                    return !inSubset;
                }
            }
            default -> {
                return markupEndsAt(bytes, start, p);
            }
        }
        return false;
    }

    private boolean markupEndsAt(byte[] bytes, int start, int p) {
        byte c = bytes[p];
        if (c == '"' || c == '\'') {
            quote = c;
            state = State.QUOTED;
        } else if (c == '?' && endsWith(bytes, start, p, "<?")) {
            openSection("?>", p, start);
        } else if (c == '-' && endsWith(bytes, start, p, "<!--")) {
            openSection("-->", p, start);
        } else if (c == '[' && endsWith(bytes, start, p, ContentGrammar.CDATA_OPENER)) {
            inSubset = false;
            openSection(ContentGrammar.CDATA_CLOSER, p, start);
        } else if (c == '[' || c == ']') {
            inSubset = c == '[';
        }
        return c == '>' && !inSubset;
    }

    private void openSection(String end, int openerEnd, int start) {
        state = State.SECTION;
        closer = end;
        sectionStart = openerEnd + 1 - start;
    }

    private static boolean endsWith(byte[] bytes, int from, int last, String ascii) {
        int first = last + 1 - ascii.length();
        for (int i = 0; i < ascii.length(); i++) {
            if (first < from || bytes[first + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
