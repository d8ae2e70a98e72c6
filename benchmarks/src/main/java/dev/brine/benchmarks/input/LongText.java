package dev.brine.benchmarks.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Random;

/** Generates a mail archive of about 6 MB with little markup: half prose, half base64. */
final class LongText {
    private static final int MAILS = 100;
    private static final int PARAGRAPHS = 20;
    private static final int ATTACHMENT_BYTES = 22_000;
    private static final List<String> COMMON_WORDS = List.of(
            "the",
            "of",
            "and",
            "a",
            "to",
            "in",
            "is",
            "that",
            "for",
            "with",
            "barrel",
            "harbour",
            "salt",
            "water",
            "morning",
            "delivery",
            "cellar",
            "between",
            "through",
            "remember",
            "afterwards",
            "cucumber",
            "temperature",
            "keeps",
            "turned",
            "slowly",
            "under",
            "winter",
            "nobody",
            "measured",
            "vinegar",
            "another");
    private static final List<String> RARE_WORDS = List.of("café", "—", "it’s", "&amp;", "&lt;5%", "naïve");

    private LongText() {}

    static byte[] generate() {
        // Random's sequence is specified, so every JVM makes the same document.
        Random random = new Random(1);
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<archive>\n");
        for (int mail = 0; mail < MAILS; mail++) {
            xml.append("  <mail number=\"").append(mail).append("\">\n");
            for (int paragraph = 0; paragraph < PARAGRAPHS; paragraph++) {
                xml.append("    <p>").append(prose(random)).append("</p>\n");
            }
            xml.append("    <attachment>").append(base64(random)).append("</attachment>\n  </mail>\n");
        }
        return xml.append("</archive>\n").toString().getBytes(UTF_8);
    }

    private static String prose(Random random) {
        StringBuilder text = new StringBuilder();
        for (int left = 50 + random.nextInt(400); left > 0; left--) {
            List<String> words = random.nextInt(200) == 0 ? RARE_WORDS : COMMON_WORDS;
            text.append(words.get(random.nextInt(words.size()))).append(random.nextInt(12) == 0 ? ". " : " ");
        }
        return text.toString();
    }

    private static String base64(Random random) {
        byte[] bytes = new byte[ATTACHMENT_BYTES];
        random.nextBytes(bytes);
        return Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(bytes);
    }
}
