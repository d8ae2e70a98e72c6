package dev.brine.xml.xpath.eval;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.Location;
import dev.brine.xml.XmlException;

/** A stretch of a query's text, for an error to point at. */
public record QuerySpan(String query, int start, int end) {
    public String text() {
        return query.substring(start, end);
    }

    public XmlException error(XmlException.Kind kind, String reason) {
        String before = query.substring(0, start);
        String lines = before.replace("\r\n", "\n").replace('\r', '\n');
        Location location = Location.of(
                1 + lines.chars().filter(c -> c == '\n').count(),
                1L + lines.codePointCount(lines.lastIndexOf('\n') + 1, lines.length()),
                before.getBytes(UTF_8).length,
                text().getBytes(UTF_8).length);
        return XmlException.of(kind, reason, "XPath " + XmlException.quote(query), location, "", null);
    }
}
