package dev.brine.xml.generic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.stream.Stream;

/** A document of as many rows as asked for, made as it is read. Its main method prints the sum of its rows. */
final class RowSource extends InputStream {
    private static final byte[] ROW = "<row n=\"1\"/>".getBytes(UTF_8);

    private long rowsLeft;
    private byte[] piece = "<rows xmlns=\"urn:rows\">".getBytes(UTF_8);
    private int position;

    @XmlName("{urn:rows}row")
    record Row(@XmlAttribute int n) {}

    RowSource(long rows) {
        this.rowsLeft = rows;
    }

    public static void main(String[] args) {
        try (Stream<Row> rows = Deriver.standard().pickler(Row.class).readAll(new RowSource(Long.parseLong(args[0])))) {
            System.out.println(rows.mapToLong(Row::n).sum());
        }
    }

    @Override
    public int read() {
        if (position == piece.length) {
            if (rowsLeft < 0) {
                return -1;
            }
            piece = rowsLeft-- > 0 ? ROW : "</rows>".getBytes(UTF_8);
            position = 0;
        }
        return piece[position++];
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        for (int count = 0; count < length; count++) {
            int next = read();
            if (next < 0) {
                return count == 0 ? -1 : count;
            }
            buffer[offset + count] = (byte) next;
        }
        return length;
    }
}
