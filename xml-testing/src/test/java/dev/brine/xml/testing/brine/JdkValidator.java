package dev.brine.xml.testing.brine;

import dev.brine.xml.Element;
import dev.brine.xml.pickle.Xsd;
import dev.brine.xml.render.XmlRenderer;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.bootstrap.DOMImplementationRegistry;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** The JDK's validator, with its full check of the schema. It reads nothing but the texts that it is given. */
final class JdkValidator {
    private static final DOMImplementationLS DOM = dom();

    private final Validator validator;

    private JdkValidator(Validator validator) {
        this.validator = validator;
    }

    static JdkValidator of(Xsd xsd) {
        Map<String, String> files = xsd.files();
        try {
            return of(files.get(xsd.mainFile()), xsd.mainFile(), files);
        } catch (SAXException e) {
            throw new AssertionError(e.getMessage() + "\n" + files, e);
        }
    }

    /** Returns the validator of an element v of a simple type, or null if the JDK refuses the type. */
    static @Nullable JdkValidator ofSimpleType(Element definition) {
        String schema = "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='v'><simpleType>"
                + XmlRenderer.compact().toXml(definition) + "</simpleType></element></schema>";
        try {
            return of(schema, "v.xsd", Map.of());
        } catch (SAXException refused) {
            return null;
        }
    }

    private static JdkValidator of(String main, String name, Map<String, String> files) throws SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", true);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setResourceResolver((type, namespace, publicId, file, base) -> {
            LSInput input = DOM.createLSInput();
            input.setStringData(Objects.requireNonNull(files.get(file), file));
            input.setSystemId("memory:/" + file);
            return input;
        });
        Validator validator = factory.newSchema(new StreamSource(new StringReader(main), "memory:/" + name))
                .newValidator();
        validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        return new JdkValidator(validator);
    }

    /** Returns the first complaint about a document, or the empty text. */
    String complaint(String xml) {
        try {
            validator.validate(new StreamSource(new StringReader(xml)));
            return "";
        } catch (SAXException e) {
            return String.valueOf(e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean takesText(String text) {
        return complaint(XmlRenderer.compact().toXml(Element.of("v").withText(text)))
                .isEmpty();
    }

    private static DOMImplementationLS dom() {
        try {
            return (DOMImplementationLS) DOMImplementationRegistry.newInstance().getDOMImplementation("LS");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
