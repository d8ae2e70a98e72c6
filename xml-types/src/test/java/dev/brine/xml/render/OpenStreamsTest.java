package dev.brine.xml.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.brine.xml.Element;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Paths that name no ordinary file. Another JVM writes to them, with its streams redirected by a shell. */
@EnabledOnOs(OS.LINUX)
class OpenStreamsTest {
    @TempDir
    Path folder;

    /** Writes an element to each path, and prints a dot after each. */
    static final class Child {
        public static void main(String[] paths) {
            for (String path : paths) {
                XmlRenderer.compact().write(Element.of("a"), Path.of(path));
                System.out.print('.');
            }
            System.out.flush();
        }
    }

    @Test
    void redirectedOutputKeepsWhatComesBeforeAndAfter() throws Exception {
        run(
                "ln -s /dev/stdout link; ln -s /dev/fd fds; { printf before; \"$@\"; printf after; } > out; rm link fds",
                "/dev/stdout",
                "/dev/fd/1",
                "/proc/self/fd/1",
                "/proc/thread-self/fd/1",
                "link",
                "fds/1");
        assertEquals("before" + "<a/>.".repeat(6) + "after", Files.readString(folder.resolve("out")));
    }

    @Test
    void otherDescriptorsAreWrittenAfterWhatTheyHold() throws Exception {
        Files.writeString(folder.resolve("log"), "old");
        run("{ printf before >&2; \"$@\"; printf after >&2; } 2> err 7>> log", "/dev/stderr", "/dev/fd/7", "/dev/fd/7");
        assertEquals("before<a/>after", Files.readString(folder.resolve("err")).replaceAll("Picked up .*\n", ""));
        assertEquals("old<a/><a/>", Files.readString(folder.resolve("log")));
    }

    @Test
    void pipesAreWrittenThrough() throws Exception {
        run("mkfifo fifo; timeout 60 cat fifo > named & \"$@\" | cat > piped; wait", "/dev/stdout", "fifo");
        assertEquals("<a/>..", Files.readString(folder.resolve("piped")));
        assertEquals("<a/>", Files.readString(folder.resolve("named")));
        assertFalse(Files.isRegularFile(folder.resolve("fifo")));
    }

    private void run(String script, String... paths) throws IOException, InterruptedException, URISyntaxException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = originOf(Child.class) + File.pathSeparator + originOf(Element.class);
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", script, "sh", java, "-cp", classPath, Child.class.getName()));
        command.addAll(List.of(paths));
        Process shell = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(shell.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, shell.waitFor(), printed);
    }

    private static Path originOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
