package dev.brine.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes documents a few edits away from the seeds. Bytes are held as Latin-1 text, so any byte can be edited. */
final class Mutator {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|(.))");

    private final List<String> seeds;
    private final List<String> tokens;
    private final Random random;

    Mutator(List<byte[]> seeds, Path dictionary, long seed) throws IOException {
        this.seeds = seeds.stream()
                .map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1))
                .toList();
        this.tokens = Files.readAllLines(dictionary).stream()
                .filter(line -> line.startsWith("\""))
                .map(Mutator::unquote)
                .toList();
        this.random = new Random(seed);
    }

    byte[] next() {
        StringBuilder document = new StringBuilder(any(seeds));
        do {
            edit(document);
        } while (random.nextInt(4) == 0);
        return document.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private void edit(StringBuilder document) {
        int at = random.nextInt(document.length() + 1);
        int end = Math.min(document.length(), at + 1 + random.nextInt(random.nextBoolean() ? 1 : 12));
        switch (random.nextInt(6)) {
            case 0 -> document.delete(at, end);
            case 1 -> document.replace(at, end, any(tokens));
            case 2 ->
                document.replace(at, end, String.valueOf((char) random.nextInt(random.nextBoolean() ? 128 : 256)));
            case 3 -> document.insert(document.indexOf(">", at) + 1, markup(any(seeds)));
            default -> document.insert(at, any(tokens));
        }
    }

    /** One tag or declaration, more or less. */
    private String markup(String donor) {
        int start = Math.max(0, donor.lastIndexOf('<', random.nextInt(donor.length())));
        return donor.substring(start, Math.max(start, donor.indexOf('>', start) + 1));
    }

    private String any(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static String unquote(String line) {
        return ESCAPE.matcher(line.substring(1, line.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group(2)
                                : Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
