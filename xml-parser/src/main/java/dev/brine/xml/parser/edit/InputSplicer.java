package dev.brine.xml.parser.edit;

import dev.brine.xml.parser.edit.Stretch.Added;
import dev.brine.xml.parser.edit.Stretch.Kept;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Edits input that encoding its text would not give back, by copying the bytes of what is kept. */
final class InputSplicer {
    private final SourceText source;
    private final byte[] input;
    private final int marks;
    private final Supplier<CharsetDecoder> decoders;

    /** Offsets in the input, by those in its UTF-8 form. */
    private final Map<Integer, Integer> offsets = new TreeMap<>();

    /** The text starts after {@code marks} bytes of the input. */
    InputSplicer(SourceText source, byte[] input, int marks, Supplier<CharsetDecoder> decoders) {
        this.source = source;
        this.input = input;
        this.marks = marks;
        this.decoders = decoders;
    }

    /** {@code expected} is the text that the result must decode to. */
    byte[] splice(List<Stretch> stretches, Charset charset, String expected) {
        for (Stretch stretch : stretches) {
            if (stretch instanceof Kept kept) {
                offsets.put(Math.max(kept.start(), source.start), 0);
                offsets.put(kept.end(), 0);
            }
        }
        findOffsets();
        ByteArrayOutputStream out = new ByteArrayOutputStream(input.length);
        out.write(input, 0, marks);
        for (Stretch stretch : stretches) {
            if (stretch instanceof Kept kept) {
                int start = Objects.requireNonNull(offsets.get(Math.max(kept.start(), source.start)));
                out.write(input, start, Objects.requireNonNull(offsets.get(kept.end())) - start);
            } else if (charset.canEncode()) {
                out.writeBytes(((Added) stretch).text().getBytes(charset));
            }
        }
        byte[] result = out.toByteArray();
        if (!decodesTo(result, expected)) {
            throw new RefusedEdit("these edits cannot be made in " + charset.name() + " without changing other bytes");
        }
        return result;
    }

    /**
     * Decodes a byte at a time, since a decoder may take a shift along with the character before it. A cut is made
     * right beside the markup, where a charset that shifts is in its first state.
     */
    private void findOffsets() {
        CharsetDecoder decoder = decoders.get();
        ByteBuffer in = ByteBuffer.wrap(input, marks, 0);
        CharBuffer out = CharBuffer.allocate(8);
        int reached = source.start;
        for (Map.Entry<Integer, Integer> cut : offsets.entrySet()) {
            int target = cut.getKey();
            boolean followsAscii = target == source.start || source.bytes[target - 1] >= 0;
            int wanted = followsAscii ? target : target + 1;
            int offset = in.position();
            while (reached < wanted && in.limit() < input.length) {
                offset = in.position();
                decoder.decode(in.limit(in.limit() + 1), out.clear(), false);
                reached += utf8Length(out.flip());
            }
            cut.setValue(target == source.length ? input.length : followsAscii ? in.position() : offset);
        }
    }

    private static int utf8Length(CharBuffer chars) {
        int length = 0;
        while (chars.hasRemaining()) {
            char c = chars.get();
            length += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
        }
        return length;
    }

    private boolean decodesTo(byte[] bytes, String expected) {
        try {
            return expected.contentEquals(decoders.get().decode(ByteBuffer.wrap(bytes, marks, bytes.length - marks)));
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
