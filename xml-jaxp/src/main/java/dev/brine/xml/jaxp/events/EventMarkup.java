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
        String xml = XmlRenderer.compact().toXml(out -> {
            out.startElement("a");
            (cdata ? out.cdata(text) : out.text(text)).endElement();
        });
        return xml.substring("<a>".length(), xml.length() - "</a>".length());
    }

    static String quotedValue(String value) {
        String xml = XmlRenderer.compact()
                .toXml(out -> out.startElement("a").attribute("v", value).endElement());
        return xml.substring("<a v=".length(), xml.length() - "/>".length());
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
