package dev.brine.xml.jaxp.sax;

import dev.brine.xml.jaxp.input.ResolvedEntities;
import dev.brine.xml.jaxp.input.SystemIds;
import dev.brine.xml.parser.ExternalEntities;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Gets one parse its external entities, from whichever resolver is set at the moment. */
public final class SaxEntityOpener implements ExternalEntities {
    private final SaxConfiguration configuration;
    private final @Nullable String documentId;
    private boolean pastDtd;
    private @Nullable Exception failure;

    public SaxEntityOpener(SaxConfiguration configuration, @Nullable String documentId) {
        this.configuration = configuration;
        this.documentId = documentId;
    }

    /** Returns the parser to run. A caller's parser keeps its own opener if no resolver is set and no feature forbids. */
    public XmlParser parser() {
        boolean keepsOwn = configuration.isCustomised()
                && configuration.entityResolver == null
                && readsDtd()
                && configuration.has(SaxFeature.EXTERNAL_GENERAL_ENTITIES);
        return keepsOwn
                ? ResolvedEntities.restrict(configuration.parser(), configuration.externalAccess)
                : configuration.parser().withExternalEntities(this);
    }

    /** Notes that only general entities can follow. */
    void endDtd() {
        pastDtd = true;
    }

    @Override
    public Optional<InputStream> open(URI systemId, @Nullable String publicId) throws IOException {
        EntityResolver resolver = configuration.entityResolver;
        if (resolver == null || !(pastDtd ? configuration.has(SaxFeature.EXTERNAL_GENERAL_ENTITIES) : readsDtd())) {
            return Optional.empty();
        }
        InputSource found;
        try {
            // The parser leaves an id relative if the document has no location, or lies in a jar.
            found = resolver.resolveEntity(publicId, SystemIds.resolve(documentId, systemId.toString()));
        } catch (SAXException | IOException | RuntimeException e) {
            failure = e;
            throw new IOException(e);
        }
        return found == null ? Optional.empty() : Optional.of(ResolvedEntities.open(found));
    }

    /** Throws what the resolver threw, if anything. SAX passes that to the caller, not to the error handler. */
    void rethrowFailure() throws IOException, SAXException {
        if (failure instanceof SAXException e) {
            throw e;
        } else if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        }
    }

    // The parser asks for the external subset and for a parameter entity alike, so either feature forbids both.
    private boolean readsDtd() {
        return configuration.has(SaxFeature.EXTERNAL_PARAMETER_ENTITIES)
                && configuration.has(SaxFeature.LOAD_EXTERNAL_DTD)
                && !configuration.has(SaxFeature.DISALLOW_DOCTYPE);
    }
}
