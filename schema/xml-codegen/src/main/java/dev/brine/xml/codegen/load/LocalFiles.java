package dev.brine.xml.codegen.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.codegen.config.CodegenException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** The only way in for input. It opens nothing but local files, and remembers which. */
final class LocalFiles {
    static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

    private static final Pattern DRIVE = Pattern.compile("^(?=[A-Za-z]:/)");
    private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final Set<Path> read = new LinkedHashSet<>();
    private final XMLReader reader = newReader();

    private static XMLReader newReader() {
        try {
            XMLReader reader =
                    SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            reader.setProperty(LIMITS + "maxElementDepth", "0");
            reader.setErrorHandler(new DefaultHandler());
            return reader;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's parser lacks a standard feature", e);
        }
    }

    List<Path> read() {
        return List.copyOf(read);
    }

    /** A file itself, or the schemas below a folder in the same order on every machine. Editors hide their drafts. */
    static List<Path> schemasAt(Path place) {
        if (!Files.isDirectory(place)) {
            return List.of(place);
        }
        try (Stream<Path> below = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> schemas = below.filter(
                            file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*[.]xsd"))
                    .filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(Path::toUri))
                    .toList();
            if (schemas.isEmpty()) {
                throw new CodegenException(place + ": no .xsd file is in this folder");
            }
            return schemas;
        } catch (IOException e) {
            throw unreadable(place, e);
        } catch (UncheckedIOException e) {
            throw new CodegenException(place + ": cannot read " + e.getMessage());
        }
    }

    InputSource open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new CodegenException(file + (Files.exists(file) ? ": not a file" : ": no such file"));
        }
        try {
            InputSource source = new InputSource(new ByteArrayInputStream(Files.readAllBytes(file)));
            source.setSystemId(file.toUri().toString());
            read.add(file);
            return source;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    void parse(InputSource source, ContentHandler handler, EntityResolver entities) {
        reader.setContentHandler(handler);
        reader.setEntityResolver(entities);
        try {
            reader.parse(source);
        } catch (SAXParseException e) {
            String file = e.getSystemId() == null ? source.getSystemId() : e.getSystemId();
            throw CodegenException.at(
                    position(file, e.getLineNumber(), e.getColumnNumber()), String.valueOf(e.getMessage()));
        } catch (UnsupportedEncodingException e) {
            throw CodegenException.at(position(source.getSystemId(), 1, 1), "unknown encoding " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw CodegenException.at(position(source.getSystemId(), 0, 0), String.valueOf(e.getMessage()));
        }
    }

    static Locator position(@Nullable String systemId, int line, int column) {
        LocatorImpl position = new LocatorImpl();
        position.setSystemId(systemId);
        position.setLineNumber(line);
        position.setColumnNumber(column);
        return position;
    }

    /** The one name of a file that links may give several. */
    static Path identity(Path file) {
        try {
            return Files.exists(file) ? file.toRealPath() : file;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static CodegenException unreadable(Path file, IOException e) {
        return new CodegenException(
                file + ": cannot read: " + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
    }

    /** A location made absolute, or as it is if it makes no URI. People write spaces and backslashes in them. */
    static String resolve(String base, String location) {
        String path = DRIVE.matcher(location.replace('\\', '/')).replaceFirst("file:///");
        StringBuilder escaped = new StringBuilder();
        for (byte b : LONE_PERCENT.matcher(path).replaceAll("%25").getBytes(UTF_8)) {
            if (b <= ' ' || b == 127 || "\"<>[]^`{|}".indexOf(b) >= 0) {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            } else {
                escaped.append((char) b);
            }
        }
        try {
            return location.isEmpty()
                    ? base
                    : URI.create(base).resolve(escaped.toString()).toString();
        } catch (IllegalArgumentException e) {
            return location;
        }
    }

    /** The file that an absolute URI names, or null if it is not on this machine. */
    static @Nullable Path fileAt(String absolute) {
        try {
            URI uri = URI.create(resolve("file:///", absolute));
            String host = uri.getRawAuthority();
            String path = uri.getRawPath();
            boolean local = "file".equalsIgnoreCase(uri.getScheme()) && (host == null || host.equals("localhost"));
            // Windows takes a path that starts with two slashes for one on another machine.
            return local && path != null && !uri.getPath().replace('\\', '/').startsWith("//")
                    ? Path.of(URI.create("file://" + path)).normalize()
                    : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
