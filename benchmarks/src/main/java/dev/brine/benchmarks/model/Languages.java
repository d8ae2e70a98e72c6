package dev.brine.benchmarks.model;

import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of iso_639-3.xml. */
@XmlName("iso_639_3_entries")
public record Languages(@XmlName("iso_639_3_entry") List<Language> entries) {
    @XmlName("iso_639_3_entry")
    public record Language(
            @XmlAttribute String id,
            @XmlAttribute @XmlName("part1_code") @Nullable String part1Code,
            @XmlAttribute @XmlName("part2_code") @Nullable String part2Code,
            @XmlAttribute String status,
            @XmlAttribute String scope,
            @XmlAttribute String type,

            @XmlAttribute @XmlName("inverted_name") @Nullable
            String invertedName,

            @XmlAttribute @XmlName("reference_name") String referenceName,
            @XmlAttribute String name,
            @XmlAttribute @XmlName("common_name") @Nullable String commonName) {}
}
