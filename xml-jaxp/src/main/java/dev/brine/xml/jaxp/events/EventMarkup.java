package dev.brine.xml.jaxp.events;

import dev.brine.xml.render.XmlRenderer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Spells the parts of events as XML. To escape text, it renders a small document and cuts the text out of that. */
final class EventMarkup {
    private EventMarkup() {}

    static String text(String text, boolean cdata) {
        if (text.isEmpty() && !cdata) {
            return "";
        }
        String xml = renderer(text).toXml(out -> {
            out.startElement("a");
            (cdata ? out.cdata(text) : out.text(text)).endElement();
        });
        return xml.substring(xml.indexOf("<a>") + "<a>".length(), xml.length() - "</a>".length());
    }

    static String quotedValue(String value) {
        String xml = renderer(value)
                .toXml(out -> out.startElement("a").attribute("v", value).endElement());
        return xml.substring(xml.indexOf("<a v=") + "<a v=".length(), xml.length() - "/>".length());
    }

    /** Control characters come from XML 1.1 or a lenient parser, and only 1.1 has references for them. */
    private static XmlRenderer renderer(String text) {
        boolean hasControls = text.chars().anyMatch(c -> c < ' ' && c != '\t' && c != '\n' && c != '\r');
        return hasControls ? XmlRenderer.compact().withVersion("1.1") : XmlRenderer.compact();
    }

    /** Spells replacement text as the literal that declares it. */
    static String entityValue(String text) {
        return quotedValue(text)
                .replace("&amp;", "&#38;")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "&#34;")
                .replace("%", "&#37;");
    }

    static String externalId(@Nullable String publicId, @Nullable String systemId) {
        String system =
                systemId == null ? "" : systemId.contains("\"") ? " '" + systemId + "'" : " \"" + systemId + "\"";
        if (publicId != null) {
            return " PUBLIC \"" + publicId + "\"" + system;
        }
        return systemId == null ? "" : " SYSTEM" + system;
    }

    static String name(QName name) {
        return name.getPrefix().isEmpty() ? name.getLocalPart() : name.getPrefix() + ":" + name.getLocalPart();
    }
}
