package dev.brine.xml.parser.input;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a charset whose name is often put on text in one of its supersets. A superset is asked only for a character
 * that the charset lacks, since their tables differ in a few others, and input that is right must read as it always does.
 * The input buffer must have an array.
 */
final class SupersetDecoder extends CharsetDecoder {
    private static final int LONGEST_CHARACTER = 4;

    private final CharsetDecoder own;
    private final List<String> supersetNames;
    private final boolean takesSupersets;
    private final CharBuffer found = CharBuffer.allocate(2);
    private @Nullable List<CharsetDecoder> supersets;
    private @Nullable Charset refused;

    /** The supersets take nearly any bytes, so they would turn UTF-8 under a wrong name into nonsense. */
    private final Utf8Suspicion suspicion;

    private SupersetDecoder(Charset charset, List<String> supersetNames, boolean takesSupersets) {
        super(charset, 1, 2);
        this.own = charset.newDecoder();
        this.supersetNames = supersetNames;
        this.takesSupersets = takesSupersets;
        this.suspicion = new Utf8Suspicion(!charset.equals(US_ASCII));
    }

    /** Returns a decoder for any charset. Unless it {@code takesSupersets}, it only notes which one would help. */
    static CharsetDecoder of(Charset charset, boolean takesSupersets) {
        List<String> supersets = switch (charset.name()) {
            case "US-ASCII" -> List.of("UTF-8");
            case "GB2312", "GBK", "x-mswin-936" -> List.of("GBK", "GB18030", "x-mswin-936");
            case "Shift_JIS" -> List.of("windows-31j");
            case "EUC-JP" -> List.of("x-eucJP-Open");
            case "EUC-KR" -> List.of("x-windows-949");
            case "Big5", "Big5-HKSCS" -> List.of("Big5-HKSCS", "x-MS950-HKSCS");
            case "TIS-620" -> List.of("x-windows-874");
            default -> List.of();
        };
        return supersets.isEmpty() ? charset.newDecoder() : new SupersetDecoder(charset, supersets, takesSupersets);
    }

    /** Returns the superset that has the character at which decoding failed, if there is one. */
    @Nullable
    Charset refusedSuperset() {
        return refused;
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (true) {
            int start = in.position();
            CoderResult result = own.decode(in, out, false);
            suspicion.pass(in, start, in.position());
            if (!result.isError()) {
                return result;
            }
            CoderResult stop = takeFromSuperset(in, out, result);
            if (stop != null) {
                return stop;
            }
        }
    }

    /** Decodes one character and returns null, or returns the reason to stop. */
    private @Nullable CoderResult takeFromSuperset(ByteBuffer in, CharBuffer out, CoderResult failure) {
        if (suspicion.needsMore(in)) {
            return CoderResult.UNDERFLOW;
        } else if (suspicion.holdsAhead(in)) {
            return failure;
        }
        for (CharsetDecoder superset : supersets()) {
            int length = decodeOne(superset, in);
            if (length > in.remaining()) {
                return CoderResult.UNDERFLOW;
            } else if (length > 0 && !takesSupersets) {
                refused = superset.charset();
                return failure;
            } else if (length > 0 && out.remaining() < found.position()) {
                return CoderResult.OVERFLOW;
            } else if (length > 0) {
                out.put(found.flip());
                suspicion.pass(in, in.position(), in.position() + length);
                in.position(in.position() + length);
                return null;
            }
        }
        return failure;
    }

    /** Returns the length of the next character, 0 if there is none, or more than remains if it is cut off. */
    private int decodeOne(CharsetDecoder superset, ByteBuffer in) {
        for (int length = 1; length <= LONGEST_CHARACTER; length++) {
            if (length > in.remaining()) {
                return length;
            }
            ByteBuffer bytes = in.slice(in.position(), length);
            if (superset.reset().decode(bytes, found.clear(), false).isError()) {
                return 0;
            } else if (!bytes.hasRemaining()) {
                return length;
            }
        }
        return 0;
    }

    private List<CharsetDecoder> supersets() {
        if (supersets == null) {
            supersets = new ArrayList<>();
            for (String name : supersetNames) {
                if (Charset.isSupported(name)) {
                    supersets.add(Charset.forName(name).newDecoder());
                }
            }
        }
        return supersets;
    }
}
