package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** A document of any number of rows that is never held in memory, and a program that adds them up. */
final class ManyRows extends InputStream {
    static final Pickler<Integer> ROW = element("{urn:rows}row", attribute("n", INT));

    private static final int ROWS_IN_A_BLOCK = 1000;
    private static final byte[] BLOCK = bytes("<row n=\"1\"/>".repeat(ROWS_IN_A_BLOCK));

    private ByteArrayInputStream current = new ByteArrayInputStream(bytes("<rows xmlns='urn:rows'>"));
    private long blocksLeft;

    ManyRows(long rows) {
        blocksLeft = rows / ROWS_IN_A_BLOCK;
    }

    public static void main(String[] arguments) {
        try (Stream<Integer> rows = ROW.readAll(new ManyRows(Long.parseLong(arguments[0])))) {
            System.out.println("sum " + rows.mapToLong(n -> n).sum());
        }
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (current.available() == 0 && blocksLeft >= 0) {
            current = new ByteArrayInputStream(blocksLeft-- > 0 ? BLOCK : bytes("</rows>"));
        }
        return current.read(into, offset, length);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
