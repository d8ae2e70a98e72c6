package dev.brine.benchmarks.model;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.time.Instant;

/** Lets JAXB bind {@link Instant}. */
public final class InstantAdapter extends XmlAdapter<String, Instant> {
    @Override
    public Instant unmarshal(String text) {
        return Instant.parse(text);
    }

    @Override
    public String marshal(Instant time) {
        return time.toString();
    }
}
