package dev.brine.xml.jaxp.sax;

import dev.brine.xml.jaxp.input.Resolved;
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
public final class Resolution implements ExternalEntities {
    private final Setup setup;
    private final @Nullable String documentId;
    private boolean pastDtd;
    private @Nullable Exception failure;

    public Resolution(Setup setup, @Nullable String documentId) {
        this.setup = setup;
        this.documentId = documentId;
    }

    /** Returns the parser to run. One that the caller chose keeps its own way to open entities, if nothing forbids. */
    public XmlParser parser() {
        boolean keepsOwn = setup.isCustomised()
                && setup.entityResolver == null
                && readsDtd()
                && setup.has(Feature.EXTERNAL_GENERAL_ENTITIES);
        return keepsOwn
                ? Resolved.restrict(setup.parser(), setup.externalAccess)
                : setup.parser().withExternalEntities(this);
    }

    /** Notes that only general entities can follow. */
    void endDtd() {
        pastDtd = true;
    }

    @Override
    public Optional<InputStream> open(URI systemId, @Nullable String publicId) throws IOException {
        EntityResolver resolver = setup.entityResolver;
        if (resolver == null || !(pastDtd ? setup.has(Feature.EXTERNAL_GENERAL_ENTITIES) : readsDtd())) {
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
        return found == null ? Optional.empty() : Optional.of(Resolved.open(found));
    }

    /** Throws what the resolver threw, if anything. That is its own way to end the parse, and no fault of the input. */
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
        return setup.has(Feature.EXTERNAL_PARAMETER_ENTITIES)
                && setup.has(Feature.LOAD_EXTERNAL_DTD)
                && !setup.has(Feature.DISALLOW_DOCTYPE);
    }
}
