package dev.brine.benchmarks.input;

import dev.brine.benchmarks.input.Paragraph.Run;
import dev.brine.benchmarks.input.Paragraph.Style;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Reads The Debian Administrator's Handbook, whose text fills the made files. */
final class Handbook {
    private static final Pattern HAN = Pattern.compile("\\p{IsHan}");
    private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");

    /** With the English text's own dashes and quotes, this puts about one byte in 200 beyond ASCII. */
    private static final int PARAGRAPHS_PER_FRENCH_ONE = 150;

    private Handbook() {}

    static List<Section> english() throws IOException {
        return sections("en-US");
    }

    static List<Section> englishWithSomeFrench() throws IOException {
        List<Paragraph> french = sections("fr-FR").stream()
                .flatMap(section -> section.paragraphs().stream())
                .filter(paragraph -> paragraph.text().contains("é"))
                .toList();
        List<Section> sections = new ArrayList<>();
        int count = 0;
        for (Section section : english()) {
            List<Paragraph> mixed = new ArrayList<>();
            for (Paragraph paragraph : section.paragraphs()) {
                mixed.add(++count % PARAGRAPHS_PER_FRENCH_ONE == 0 ? french.get(count % french.size()) : paragraph);
            }
            sections.add(new Section(section.title(), mixed));
        }
        return sections;
    }

    /** Leaves out what has not been translated. */
    static List<Section> chinese() throws IOException {
        return sections("zh-CN").stream()
                .map(section -> new Section(
                        section.title(),
                        section.paragraphs().stream()
                                .filter(paragraph ->
                                        HAN.matcher(paragraph.text()).find())
                                .toList()))
                .filter(section -> !section.paragraphs().isEmpty())
                .toList();
    }

    private static List<Section> sections(String language) throws IOException {
        List<Section> sections = new ArrayList<>();
        try (Stream<Path> files = Files.list(DataFolder.resolve("more/handbook/" + language))) {
            for (Path file : files.sorted().toList()) {
                sections.add(section(Files.readAllBytes(file)));
            }
        }
        sections.removeIf(section -> section.paragraphs().isEmpty());
        return sections;
    }

    static Section section(byte[] html) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            Document page = factory.newDocumentBuilder().parse(new ByteArrayInputStream(Doctype.cut(html)));
            List<Paragraph> paragraphs = new ArrayList<>();
            collect(page.getDocumentElement(), paragraphs);
            return new Section(page.getElementsByTagName("title").item(0).getTextContent(), paragraphs);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("cannot read a page of the handbook", e);
        }
    }

    private static void collect(Element element, List<Paragraph> paragraphs) {
        if (element.getTagName().equals("pre")) {
            paragraphs.add(new Paragraph(List.of(new Run(Style.LISTING, element.getTextContent(), ""))));
        } else if (element.getAttribute("class").equals("para")) {
            paragraphs.add(new Paragraph(children(element).stream()
                    .filter(node -> !node.getTextContent().isEmpty())
                    .map(Handbook::run)
                    .toList()));
        } else {
            for (Node node : children(element)) {
                if (node instanceof Element child) {
                    collect(child, paragraphs);
                }
            }
        }
    }

    private static Run run(Node node) {
        String text = WHITE_SPACE.matcher(node.getTextContent()).replaceAll(" ");
        return node instanceof Element element
                ? new Run(style(element), text, element.getAttribute("href"))
                : new Run(Style.PLAIN, text, "");
    }

    private static Style style(Element element) {
        return switch (element.getTagName()) {
            case "code" -> element.getAttribute("class").equals("command") ? Style.COMMAND : Style.LITERAL;
            case "a" -> Style.LINK;
            case "span", "em", "strong" -> Style.EMPHASIS;
            default -> Style.PLAIN;
        };
    }

    private static List<Node> children(Element element) {
        List<Node> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            children.add(node);
        }
        return children;
    }
}
