package dev.brine.benchmarks.model;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.time.LocalDateTime;

/** Lets JAXB bind {@link LocalDateTime}. */
public final class LocalDateTimeAdapter extends XmlAdapter<String, LocalDateTime> {
    @Override
    public LocalDateTime unmarshal(String text) {
        return LocalDateTime.parse(text);
    }

    @Override
    public String marshal(LocalDateTime time) {
        return time.toString();
    }
}
