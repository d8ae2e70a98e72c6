package dev.brine.xml.jaxp;

import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.jaxp.dom.FromDom;
import dev.brine.xml.jaxp.dom.ToDom;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.DocumentFragment;

/** Copies trees to and from {@link org.w3c.dom}. */
public final class Dom {
    private Dom() {}

    /**
     * Returns a new document of the JDK's DOM, ready for XPath and XSLT. DOM has no way to set an internal subset, so
     * its DOCTYPE shows only the name and ids, but {@link #fromDom(org.w3c.dom.Document)} gets the subset back.
     *
     * @throws dev.brine.xml.XmlException if the tree holds a name that XML does not allow
     */
    public static org.w3c.dom.Document toDom(Document document) {
        org.w3c.dom.Document dom = Jdk.DOM.createDocument(null, null, null);
        ToDom.append(document.events(), dom, dom);
        return dom;
    }

    /**
     * Returns an element that belongs to {@code owner} and has no parent yet.
     *
     * @throws dev.brine.xml.XmlException if the tree holds a name that XML does not allow
     */
    public static org.w3c.dom.Element toDom(Element element, org.w3c.dom.Document owner) {
        DocumentFragment holder = owner.createDocumentFragment();
        ToDom.append(element.events(), owner, holder);
        return (org.w3c.dom.Element) holder.removeChild(holder.getFirstChild());
    }

    /**
     * Returns a document's tree. Nodes that were made without namespaces are resolved against the {@code xmlns}
     * attributes around them.
     *
     * @throws dev.brine.xml.XmlException if the document has no root element
     */
    public static Document fromDom(org.w3c.dom.Document document) {
        return FromDom.convert(document);
    }

    /** Returns an element's tree, which also declares the namespaces that the element's ancestors do. */
    public static Element fromDom(org.w3c.dom.Element element) {
        return FromDom.convert(element).root();
    }

    /** Loads the JDK's DOM on first use. */
    private static final class Jdk {
        static final DOMImplementation DOM = load();

        private static DOMImplementation load() {
            try {
                return DocumentBuilderFactory.newDefaultNSInstance()
                        .newDocumentBuilder()
                        .getDOMImplementation();
            } catch (ParserConfigurationException e) {
                throw new IllegalStateException("the JDK's DOM is not available", e);
            }
        }
    }
}
