package dev.brine.xml.spark.typed;

import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoders;
import org.apache.spark.sql.catalyst.encoders.Codec;
import org.jspecify.annotations.Nullable;
import scala.Function0;
import scala.reflect.ClassTag;

/** Turns records into rows and back, so that a Dataset of them needs no serializer. Spark's generated code calls it. */
public final class RecordCodec<T> implements Codec<T, Row> {
    private static final long serialVersionUID = 1;

    private final Class<T> type;
    private final PicklerFinder<T> finder;
    private transient @Nullable StoredForm form;

    private record Maker<T>(Class<T> type, PicklerFinder<T> finder)
            implements Function0<Codec<? super T, Row>>, Serializable {
        @Override
        public Codec<? super T, Row> apply() {
            return new RecordCodec<>(type, finder);
        }
    }

    private RecordCodec(Class<T> type, PicklerFinder<T> finder) {
        this.type = type;
        this.finder = finder;
    }

    @SuppressWarnings("unchecked") // the form of a record stores rows
    public static <T> Encoder<T> encoder(Class<T> type, PicklerFinder<T> finder) {
        AgnosticEncoder<Row> rows =
                (AgnosticEncoder<Row>) new RecordCodec<>(type, finder).form().encoder();
        // Spark's generated code names the class, which it cannot do unless that is public.
        ClassTag<T> tag = ClassTag.apply(Modifier.isPublic(type.getModifiers()) ? type : Object.class);
        return new AgnosticEncoders.TransformingEncoder<>(tag, rows, new Maker<>(type, finder), false);
    }

    @Override
    public Row encode(T record) {
        return (Row) Objects.requireNonNull(form().store(record), "a Dataset cannot hold null for a record");
    }

    @Override
    public @Nullable T decode(@Nullable Row row) {
        return type.cast(form().load(row));
    }

    private StoredForm form() {
        if (form == null) {
            form = StoredForms.ofRecord(type, finder.pickler());
        }
        return form;
    }
}
