package dev.brine.xml.codegen.suite;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.catalog.CatalogResolver;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Says whether a copy of a document is valid and has lost nothing. It uses the JDK, and nothing of Brine. */
public final class Judge {
    private static final String FEATURES = "http://apache.org/xml/features/";

    private final Schema schema;
    private final boolean countsIndentation;

    public Judge(List<Path> schemas, List<Path> catalogs) throws SAXException {
        this(schemas, catalogs, true);
    }

    /** Indentation is blank text around children that have no other text beside them. */
    Judge(List<Path> schemas, List<Path> catalogs, boolean countsIndentation) throws SAXException {
        this.countsIndentation = countsIndentation;
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        factory.setFeature(FEATURES + "validation/schema-full-checking", false);
        if (!catalogs.isEmpty()) {
            CatalogResolver resolver = CatalogManager.catalogResolver(
                    CatalogFeatures.builder()
                            .with(CatalogFeatures.Feature.RESOLVE, "continue")
                            .build(),
                    catalogs.stream().map(Path::toUri).toArray(URI[]::new));
            // The resolver refuses to be asked about an import with no location.
            factory.setResourceResolver((type, namespace, publicId, systemId, base) ->
                    systemId == null ? null : resolver.resolveResource(type, namespace, publicId, systemId, base));
        }
        schema = factory.newSchema(
                schemas.stream().map(file -> new StreamSource(file.toFile())).toArray(Source[]::new));
    }

    /** What is wrong with the copy, if anything. */
    public Optional<String> fault(byte[] original, byte[] copy) {
        Content expected;
        try {
            expected = contentOf(original);
        } catch (SAXException | IOException e) {
            return Optional.of("the original is invalid: " + e.getMessage());
        }
        try {
            return expected.difference(contentOf(copy), "");
        } catch (SAXException | IOException e) {
            return Optional.of("the copy is invalid: " + e.getMessage());
        }
    }

    private Content contentOf(byte[] document) throws SAXException, IOException {
        ValidatorHandler validator = schema.newValidatorHandler();
        validator.setFeature(FEATURES + "validation/schema/normalized-value", true);
        validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        ContentBuilder builder = new ContentBuilder(validator.getTypeInfoProvider(), countsIndentation);
        validator.setContentHandler(builder);
        XMLReader reader = offlineReader();
        reader.setContentHandler(builder.watching(validator));
        if (validator instanceof DTDHandler unparsedEntities) {
            reader.setDTDHandler(unparsedEntities);
        }
        reader.parse(new InputSource(new ByteArrayInputStream(document)));
        return builder.root();
    }

    /** The JDK's parser, which here loads no external DTD or entity. */
    public static XMLReader offlineReader() throws SAXException {
        try {
            XMLReader reader =
                    SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
            reader.setFeature(FEATURES + "nonvalidating/load-external-dtd", false);
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            reader.setErrorHandler(new DefaultHandler());
            return reader;
        } catch (ParserConfigurationException e) {
            throw new SAXException(e);
        }
    }
}
