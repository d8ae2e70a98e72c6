package dev.brine.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;

/** A digest of a run's settings, and of the content of every file that it read or generated. */
final class LastRun {
    private final Path fileList;
    private final Path digest;

    LastRun(Path folder) {
        fileList = folder.resolve("files.txt");
        digest = folder.resolve("digest");
    }

    /** Where the generator is to list its files. */
    Path fileList() {
        return fileList;
    }

    boolean isUpToDate(List<String> settings) throws IOException {
        return Files.exists(digest)
                && Files.exists(fileList)
                && Arrays.equals(Files.readAllBytes(digest), digestOf(settings));
    }

    void remember(List<String> settings) throws IOException {
        Files.write(digest, digestOf(settings));
    }

    private byte[] digestOf(List<String> settings) throws IOException {
        MessageDigest sum;
        try {
            sum = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
        sum.update(String.join("\0", settings).getBytes(UTF_8));
        for (String line : Files.readAllLines(fileList)) {
            int uri = line.indexOf(" file:");
            Path file = uri < 0 ? null : Path.of(URI.create(line.substring(uri + 1)));
            if (file != null && Files.isRegularFile(file)) {
                byte[] content = Files.readAllBytes(file);
                sum.update(("\0" + line + "\0" + content.length + "\0").getBytes(UTF_8));
                sum.update(content);
            }
        }
        return sum.digest();
    }
}
