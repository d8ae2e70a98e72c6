package dev.brine.xml.jaxp.sax;

import org.xml.sax.SAXException;

/** Reports the comments and instructions of an internal subset, which the parser has found well-formed. */
final class SubsetReporter {
    private SubsetReporter() {}

    static void report(String subset, SaxConfiguration configuration) throws SAXException {
        int at = 0;
        while (at < subset.length()) {
            char c = subset.charAt(at);
            if (c == '"' || c == '\'') {
                at = find(subset, String.valueOf(c), at + 1) + 1;
            } else if (subset.startsWith("<!--", at)) {
                int start = at + "<!--".length();
                int end = find(subset, "-->", start);
                configuration.lexical().comment(subset.substring(start, end).toCharArray(), 0, end - start);
                at = end + "-->".length();
            } else if (subset.startsWith("<?", at)) {
                int start = at + "<?".length();
                int end = find(subset, "?>", start);
                String[] parts = subset.substring(start, end).split("[ \t\r\n]+", 2);
                configuration.content().processingInstruction(parts[0], parts.length > 1 ? parts[1] : "");
                at = end + "?>".length();
            } else {
                at++;
            }
        }
    }

    private static int find(String subset, String closer, int from) {
        int found = subset.indexOf(closer, from);
        return found < 0 ? subset.length() : found;
    }
}
