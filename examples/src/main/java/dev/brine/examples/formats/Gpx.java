package dev.brine.examples.formats;

import dev.brine.xml.Element;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlRest;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A GPX 1.1 file: positions in attributes, and any vendor's extensions kept as they are. */
@XmlName("{http://www.topografix.com/GPX/1/1}gpx")
public record Gpx(
        @XmlAttribute String version,
        @XmlAttribute String creator,
        @Nullable Metadata metadata,
        @XmlName("wpt") List<Point> waypoints,
        @XmlName("rte") List<Route> routes,
        @XmlName("trk") List<Track> tracks,
        @Nullable List<Element> extensions) {

    public record Metadata(
            @Nullable String name,
            @Nullable String desc,
            @XmlRest List<Element> rest) {}

    public record Route(
            @Nullable String name,
            @XmlRest List<Element> rest,
            @XmlName("rtept") List<Point> points) {}

    public record Track(
            @Nullable String name,
            @XmlRest List<Element> rest,
            @XmlName("trkseg") List<Segment> segments) {}

    public record Segment(
            @XmlName("trkpt") List<Point> points, @Nullable List<Element> extensions) {}

    /** The schema fixes the order of elements, so {@code rest} stands where the ones it keeps belong. */
    public record Point(
            @XmlAttribute BigDecimal lat,
            @XmlAttribute BigDecimal lon,
            @Nullable BigDecimal ele,
            @Nullable Instant time,
            @Nullable BigDecimal magvar,
            @Nullable BigDecimal geoidheight,
            @Nullable String name,
            @XmlRest List<Element> rest,
            @Nullable List<Element> extensions) {

        /** What the constructor throws reaches the caller with the position of the point. */
        public Point {
            if (lat.abs().compareTo(BigDecimal.valueOf(90)) > 0) {
                throw new IllegalArgumentException("a latitude lies between -90 and 90");
            }
        }
    }
}
