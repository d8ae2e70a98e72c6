package dev.brine.xml.generic;

import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import dev.brine.xml.generic.model.Untyped;
import dev.brine.xml.pickle.Pickler;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a value in one call, with the picklers of {@link Deriver#standard()}. For other options or the
 * constructor layout, take a pickler from a {@link Deriver}: it has the same calls.
 *
 * <p>Bad input, and a value that XML cannot hold, give an {@link XmlException}; the {@code try} methods return it
 * instead of throwing it. A fault in I/O is an {@link java.io.UncheckedIOException}, and a type that cannot be derived
 * an {@link IllegalArgumentException}. A file is replaced atomically, and a caller's stream is never closed.
 *
 * <p>A value of a generic type needs a {@link TypeToken}, since it does not know its own type arguments.
 */
public final class Xml {
    private Xml() {}

    /** Writes a value as text. */
    public static String toXml(Object value) {
        return picklerOf(value).toXml(value);
    }

    /** Writes a value of a generic type as text. */
    public static <T extends @Nullable Object> String toXml(T value, TypeToken<T> type) {
        return Deriver.standard().pickler(type).toXml(value);
    }

    /** Writes a value as bytes in UTF-8. */
    public static byte[] toBytes(Object value) {
        return picklerOf(value).toBytes(value);
    }

    /** Writes a value of a generic type as bytes in UTF-8. */
    public static <T extends @Nullable Object> byte[] toBytes(T value, TypeToken<T> type) {
        return Deriver.standard().pickler(type).toBytes(value);
    }

    /** Writes a value to a file. */
    public static void write(Object value, Path file) {
        picklerOf(value).write(value, file);
    }

    /** Writes a value of a generic type to a file. */
    public static <T extends @Nullable Object> void write(T value, TypeToken<T> type, Path file) {
        Deriver.standard().pickler(type).write(value, file);
    }

    /** Writes a value to a stream. */
    public static void write(Object value, OutputStream out) {
        picklerOf(value).write(value, out);
    }

    /** Writes a value of a generic type to a stream. */
    public static <T extends @Nullable Object> void write(T value, TypeToken<T> type, OutputStream out) {
        Deriver.standard().pickler(type).write(value, out);
    }

    /** Writes a value to a writer. */
    public static void write(Object value, Writer out) {
        picklerOf(value).write(value, out);
    }

    /** Writes a value of a generic type to a writer. */
    public static <T extends @Nullable Object> void write(T value, TypeToken<T> type, Writer out) {
        Deriver.standard().pickler(type).write(value, out);
    }

    /** Reads a value from text. */
    public static <T> T fromXml(String xml, Class<T> type) {
        return Deriver.standard().pickler(type).read(xml);
    }

    /** Reads a value of a generic type from text. */
    public static <T extends @Nullable Object> T fromXml(String xml, TypeToken<T> type) {
        return Deriver.standard().pickler(type).read(xml);
    }

    /** Reads a value from bytes. */
    public static <T> T fromXml(byte[] xml, Class<T> type) {
        return Deriver.standard().pickler(type).read(xml);
    }

    /** Reads a value of a generic type from bytes. */
    public static <T extends @Nullable Object> T fromXml(byte[] xml, TypeToken<T> type) {
        return Deriver.standard().pickler(type).read(xml);
    }

    /** Reads a value from a file. */
    public static <T> T fromXml(Path file, Class<T> type) {
        return Deriver.standard().pickler(type).read(file);
    }

    /** Reads a value of a generic type from a file. */
    public static <T extends @Nullable Object> T fromXml(Path file, TypeToken<T> type) {
        return Deriver.standard().pickler(type).read(file);
    }

    /** Reads a value from a stream. */
    public static <T> T fromXml(InputStream in, Class<T> type) {
        return Deriver.standard().pickler(type).read(in);
    }

    /** Reads a value of a generic type from a stream. */
    public static <T extends @Nullable Object> T fromXml(InputStream in, TypeToken<T> type) {
        return Deriver.standard().pickler(type).read(in);
    }

    /** Reads a value from a reader. */
    public static <T> T fromXml(Reader in, Class<T> type) {
        return Deriver.standard().pickler(type).read(in);
    }

    /** Reads a value of a generic type from a reader. */
    public static <T extends @Nullable Object> T fromXml(Reader in, TypeToken<T> type) {
        return Deriver.standard().pickler(type).read(in);
    }

    /** Reads a value from text, and returns any error in the input. */
    public static <T> XmlResult<T> tryFromXml(String xml, Class<T> type) {
        return Deriver.standard().pickler(type).tryRead(xml);
    }

    /** Reads a value of a generic type from text, and returns any error in the input. */
    public static <T extends @Nullable Object> XmlResult<T> tryFromXml(String xml, TypeToken<T> type) {
        return Deriver.standard().pickler(type).tryRead(xml);
    }

    /** Reads a value from bytes, and returns any error in the input. */
    public static <T> XmlResult<T> tryFromXml(byte[] xml, Class<T> type) {
        return Deriver.standard().pickler(type).tryRead(xml);
    }

    /** Reads a value of a generic type from bytes, and returns any error in the input. */
    public static <T extends @Nullable Object> XmlResult<T> tryFromXml(byte[] xml, TypeToken<T> type) {
        return Deriver.standard().pickler(type).tryRead(xml);
    }

    /** Reads a value from a file, and returns any error in the input. */
    public static <T> XmlResult<T> tryFromXml(Path file, Class<T> type) {
        return Deriver.standard().pickler(type).tryRead(file);
    }

    /** Reads a value of a generic type from a file, and returns any error in the input. */
    public static <T extends @Nullable Object> XmlResult<T> tryFromXml(Path file, TypeToken<T> type) {
        return Deriver.standard().pickler(type).tryRead(file);
    }

    /** Reads a value from a stream, and returns any error in the input. */
    public static <T> XmlResult<T> tryFromXml(InputStream in, Class<T> type) {
        return Deriver.standard().pickler(type).tryRead(in);
    }

    /** Reads a value of a generic type from a stream, and returns any error in the input. */
    public static <T extends @Nullable Object> XmlResult<T> tryFromXml(InputStream in, TypeToken<T> type) {
        return Deriver.standard().pickler(type).tryRead(in);
    }

    /** Reads a value from a reader, and returns any error in the input. */
    public static <T> XmlResult<T> tryFromXml(Reader in, Class<T> type) {
        return Deriver.standard().pickler(type).tryRead(in);
    }

    /** Reads a value of a generic type from a reader, and returns any error in the input. */
    public static <T extends @Nullable Object> XmlResult<T> tryFromXml(Reader in, TypeToken<T> type) {
        return Deriver.standard().pickler(type).tryRead(in);
    }

    private static Pickler<Object> picklerOf(Object value) {
        return Untyped.typed(Deriver.standard().pickler(declaredClass(Objects.requireNonNull(value, "value"))));
    }

    /** The class to derive for a value. Enum constants, zones and the JDK's collections belong to private subclasses. */
    private static Class<?> declaredClass(Object value) {
        if (value instanceof Record) {
            return value.getClass();
        }
        if (value instanceof Enum<?> constant) {
            return constant.getDeclaringClass();
        }
        if (value instanceof ZoneId && !(value instanceof ZoneOffset)) {
            return ZoneId.class;
        }
        boolean container = value instanceof Collection || value instanceof Map;
        if (container && value.getClass().getClassLoader() == null) {
            return value instanceof Map ? Map.class : Collection.class;
        }
        return value.getClass();
    }
}
