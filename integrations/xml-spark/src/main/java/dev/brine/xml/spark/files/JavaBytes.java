package dev.brine.xml.spark.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Sends a job's inputs and results as bytes. The session may use Kryo for data, which cannot write Java's records. */
public final class JavaBytes {
    private JavaBytes() {}

    /** Makes one task of each value. */
    static <T extends Serializable> JavaRDD<T> parallelize(List<T> values, Class<T> type, JavaSparkContext spark) {
        return spark.parallelize(values.stream().map(JavaBytes::of).toList(), Math.max(1, values.size()))
                .map(bytes -> read(bytes, type));
    }

    public static byte[] of(@Nullable Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static <T> T read(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the driver and the executors must have the same version of Brine", e);
        }
    }
}
