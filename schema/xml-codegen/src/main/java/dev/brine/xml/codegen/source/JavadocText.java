package dev.brine.xml.codegen.source;

import com.palantir.javapoet.CodeBlock;
import dev.brine.xml.codegen.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Makes Javadoc of a schema's text, in which nothing is markup. */
final class JavadocText {
    private static final int LINE_WIDTH = 100;

    private JavadocText() {}

    /** Returns the documentation in paragraphs, or {@code otherwise} if there is none. Both are plain text. */
    static CodeBlock of(String documentation, String otherwise) {
        List<String> paragraphs = new ArrayList<>();
        for (String paragraph :
                (documentation.isBlank() ? otherwise : documentation).strip().split("\n\\s*\n", -1)) {
            paragraphs.add(wrapped(paragraphs.isEmpty() ? "" : "<p>", paragraph, "\n"));
        }
        return CodeBlock.of("$L\n", String.join("\n\n", paragraphs));
    }

    /** Returns the tags for those components of a record of which the schema says something. */
    static CodeBlock parameters(List<Property> properties) {
        StringBuilder tags = new StringBuilder();
        for (Property property : properties) {
            if (!property.documentation().isBlank()) {
                tags.append('\n')
                        .append(wrapped("@param " + property.name() + " ", property.documentation(), "\n    "));
            }
        }
        return CodeBlock.of("$L", tags.isEmpty() ? "" : tags + "\n");
    }

    private static String wrapped(String start, String text, String lineBreak) {
        StringBuilder lines = new StringBuilder(start);
        int lineStart = 0;
        String separator = "";
        for (StringTokenizer words = new StringTokenizer(text); words.hasMoreTokens(); separator = " ") {
            String word = escaped(words.nextToken());
            if (!separator.isEmpty() && lines.length() - lineStart + word.length() >= LINE_WIDTH) {
                lineStart = lines.length();
                separator = lineBreak;
            }
            lines.append(separator).append(word);
        }
        return lines.toString();
    }

    /** A backslash could start a Unicode escape, which javac reads even in a comment. */
    private static String escaped(String word) {
        StringBuilder html = new StringBuilder(word.length());
        word.codePoints().forEach(c -> {
            boolean endsComment = c == '/' && !html.isEmpty() && html.charAt(html.length() - 1) == '*';
            if (c == '<' || c == '>' || c == '&') {
                html.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
            } else if (Character.isISOControl(c)) {
                html.append('?');
            } else if (c == '@' || c == '\\' || c > '~' || endsComment || (c == '*' && html.isEmpty())) {
                html.append("&#").append(c).append(';');
            } else {
                html.append((char) c);
            }
        });
        return html.toString();
    }
}
