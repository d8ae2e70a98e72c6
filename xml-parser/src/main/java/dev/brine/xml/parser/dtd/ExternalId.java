package dev.brine.xml.parser.dtd;

import org.jspecify.annotations.Nullable;

/** [75] ExternalID. Only a notation may lack the system id. */
public record ExternalId(
        @Nullable String publicId, @Nullable String systemId) {}
