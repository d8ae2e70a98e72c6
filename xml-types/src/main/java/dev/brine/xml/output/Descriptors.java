package dev.brine.xml.output;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Paths such as {@code /dev/fd/1}, which name a stream that a process has open and not the file behind it. */
final class Descriptors {
    private static final Pattern FOLDER = Pattern.compile("/dev/fd|/proc/[0-9]+(/task/[0-9]+)?/fd");

    private Descriptors() {}

    static boolean isDescriptor(Path absolute) throws IOException {
        Path folder = absolute.getParent();
        return folder != null
                && folder.getFileSystem().equals(FileSystems.getDefault())
                && folder.getFileSystem().getSeparator().equals("/")
                && Files.isDirectory(folder)
                && FOLDER.matcher(folder.toRealPath().toString()).matches();
    }

    /**
     * Writes after what the stream already holds. Opening the path again gives a position of its own, which later
     * printing would overwrite, so standard output and error are written through the process's own descriptors.
     */
    static void write(Path descriptor, Consumer<OutputStream> content) throws IOException {
        if (leadsToSameFile(descriptor, "/dev/fd/1")) {
            System.out.flush();
            content.accept(Standard.OUT);
        } else if (leadsToSameFile(descriptor, "/dev/fd/2")) {
            System.err.flush();
            content.accept(Standard.ERR);
        } else {
            try (OutputStream out = Files.newOutputStream(descriptor, WRITE, APPEND)) {
                content.accept(out);
            }
        }
    }

    private static boolean leadsToSameFile(Path descriptor, String standard) throws IOException {
        return Files.exists(Path.of(standard)) && Files.isSameFile(descriptor, Path.of(standard));
    }

    /** Made once, on first use, as a descriptor keeps every stream that was ever made for it. */
    private static final class Standard {
        static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);
        static final OutputStream ERR = new FileOutputStream(FileDescriptor.err);
    }
}
