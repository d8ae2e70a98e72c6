package dev.brine.xml.codegen.config;

import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;

/** A fault in the user's schemas or options. Its message is all that the user sees. */
public final class CodegenException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A fault with no position. */
    public CodegenException(String message) {
        super(message);
    }

    /** A fault whose message starts with {@code file:line:column}, as far as these are known. */
    public static CodegenException at(@Nullable Locator where, String message) {
        return new CodegenException(
                where == null || where.getSystemId() == null ? message : position(where) + ": " + message);
    }

    /** A position as {@code file:line:column}. */
    public static String position(Locator where) {
        String id = String.valueOf(where.getSystemId());
        String file = id.startsWith("file:///") ? Path.of(URI.create(id)).toString() : id;
        return where.getLineNumber() < 1 ? file : file + ":" + where.getLineNumber() + ":" + where.getColumnNumber();
    }
}
