package dev.brine.xml.pickle;

import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.ReadContext;
import dev.brine.xml.pickle.text.WriteContext;
import org.jspecify.annotations.Nullable;

/** Bytes as a {@link Binary}. Mapping with functions would slow the start of every program that uses a codec. */
final class BinaryFormat extends Format<Binary> {
    private final Format<byte[]> base;

    BinaryFormat(Format<byte[]> base) {
        super(base.expected());
        this.base = base;
    }

    @Override
    public Binary parse(String text, @Nullable ReadContext context) {
        return new Binary(base.parse(text, context));
    }

    @Override
    public String print(Binary value, @Nullable WriteContext context) {
        return base.print(value.bytes, context);
    }

    @Override
    public boolean mayBeEmpty() {
        return true;
    }

    @Override
    public Format<?> wrapped() {
        return base;
    }
}
