package dev.brine.xml.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * Replaces a file all at once or not at all, by writing beside it and renaming. Descriptors, pipes and devices cannot
 * be replaced, so it writes through them.
 */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    public static void write(Path path, Consumer<OutputStream> content) throws IOException {
        Path target = followLinks(path);
        if (Descriptors.isDescriptor(target)) {
            Descriptors.write(target, content);
        } else if (Files.exists(path) && !Files.isRegularFile(path)) {
            // A device or a pipe has no old content to keep, and must not be replaced by a file.
            try (OutputStream out = Files.newOutputStream(path, WRITE)) {
                content.accept(out);
            }
        } else {
            replace(path, target, content);
        }
    }

    private static void replace(Path path, Path target, Consumer<OutputStream> content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        }
        try (Draft draft = Draft.beside(target, exists)) {
            content.accept(Channels.newOutputStream(draft.channel()));
            draft.channel().force(true);
            draft.channel().close();
            if (exists) {
                copyAccess(target, draft.path());
            }
            Files.move(draft.path(), target, ATOMIC_MOVE, REPLACE_EXISTING);
        }
    }

    // Unlike toRealPath, this also follows a link whose target does not exist yet, and it stops at a descriptor.
    private static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !Descriptors.isDescriptor(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (posix != null && hasPosixPermissions(to)) {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            try {
                posix.setGroup(old.group());
                posix.setOwner(old.owner());
            } catch (FileSystemException notPermitted) {
                // Only a privileged process can give a file away. It stays the writer's, as a new file would.
            }
            posix.setPermissions(old.permissions());
        }
        AclFileAttributeView acl = Files.getFileAttributeView(from, AclFileAttributeView.class);
        if (acl != null) {
            Files.setAttribute(to, "acl:acl", acl.getAcl());
        }
    }

    private static boolean hasPosixPermissions(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** The new file. Closing it deletes it, unless it was renamed. */
    private record Draft(Path path, FileChannel channel) implements AutoCloseable {
        static Draft beside(Path target, boolean exists) throws IOException {
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path path = target.resolveSibling(".brine-" + unique + ".tmp");
            try {
                // The old file may be private, so nobody else reads the draft until it has that file's permissions.
                FileChannel channel = exists && hasPosixPermissions(path)
                        ? FileChannel.open(
                                path,
                                Set.of(CREATE_NEW, WRITE),
                                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                        : FileChannel.open(path, CREATE_NEW, WRITE);
                return new Draft(path, channel);
            } catch (NoSuchFileException e) {
                throw causedBy(new NoSuchFileException(target.toString(), null, "its folder does not exist"), e);
            } catch (AccessDeniedException e) {
                throw causedBy(new AccessDeniedException(target.toString(), null, "its folder is not writable"), e);
            }
        }

        private static IOException causedBy(IOException error, IOException cause) {
            error.initCause(cause);
            return error;
        }

        @Override
        public void close() throws IOException {
            try {
                channel.close();
            } finally {
                Files.deleteIfExists(path);
            }
        }
    }
}
