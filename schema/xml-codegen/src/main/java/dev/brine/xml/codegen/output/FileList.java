package dev.brine.xml.codegen.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.codegen.config.CodegenException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A note of what a run read and generated, from which a build can tell that it need not run again. */
public final class FileList {
    private static final String HEADER_START = "# Files of brine-codegen for ";

    private final Path file;

    /** The file need not exist yet. */
    public FileList(Path file) {
        this.file = file.toAbsolutePath();
    }

    /** The base package of the run that wrote the list. Throws if the file is something else. */
    public Optional<String> formerPackage() {
        try {
            String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
            if (!text.isEmpty() && !text.startsWith(HEADER_START)) {
                throw new CodegenException(file + " is not a list of files, so it is not overwritten");
            }
            return text.lines().findFirst().map(line -> line.substring(HEADER_START.length()));
        } catch (IOException e) {
            throw new CodegenException(file + ": cannot read the list of files");
        }
    }

    /** Writes a line for each file, with its URI. */
    public void write(String basePackage, List<Path> read, List<Path> generated) {
        List<String> lines = new ArrayList<>(List.of(HEADER_START + basePackage));
        read.forEach(each -> lines.add("read " + each.toUri()));
        generated.forEach(each -> lines.add("generated " + each.toUri()));
        try {
            Path parent = file.getParent();
            if (parent != null && !Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.write(file, lines);
        } catch (IOException e) {
            throw new CodegenException(file + ": cannot write the list of files");
        }
    }
}
