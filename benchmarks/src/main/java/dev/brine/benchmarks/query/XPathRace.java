package dev.brine.benchmarks.query;

import com.ctc.wstx.sax.WstxSAXParserFactory;
import com.fasterxml.aalto.sax.SAXParserFactoryImpl;
import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.parsing.Pugixml;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.xpath.XPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.xml.parsers.SAXParserFactory;

/** From bytes to the text of each result of a compiled query, beside the JDK, Saxon-HE and pugixml. */
public final class XPathRace implements Race {
    /** The name on the command line. */
    public static final String JOB = "xpath";

    /** The files, each of which has one query. */
    public static final List<Input> FILES = Query.ALL.stream().map(Query::input).toList();

    @Override
    public String name() {
        return JOB;
    }

    @Override
    public List<Input> inputs() {
        return FILES;
    }

    @Override
    public boolean warmsUpSlowly() {
        return true;
    }

    @Override
    public List<Contestant> contestants(Input input) throws Exception {
        byte[] document = input.load();
        Query query = Query.on(input);
        List<Contestant> contestants = new ArrayList<>(List.of(
                contestant("Brine", document, brine(query, document)),
                contestant("JDK DOM", document, JdkQuery.of(query, document, false)),
                contestant("JDK deferred DOM", document, JdkQuery.of(query, document, true)),
                contestant("Saxon", document, SaxonQuery.of(query, document, SAXParserFactory.newDefaultInstance())),
                // Through Aalto's SAX parser, Saxon finds no elements in a default namespace.
                query.hasDefaultNamespace()
                        ? contestant(
                                "Saxon on Woodstox",
                                document,
                                SaxonQuery.of(query, document, new WstxSAXParserFactory()))
                        : contestant(
                                "Saxon on Aalto",
                                document,
                                SaxonQuery.of(query, document, new SAXParserFactoryImpl()))));
        Pugixml.querying(document, query.asSpelled()).ifPresent(contestants::add);
        return contestants;
    }

    private static Callable<List<String>> brine(Query query, byte[] document) {
        XmlParser parser = XmlParser.standard();
        XPath bound = XPath.compile(query.text());
        for (Map.Entry<String, String> namespace : query.namespaces().entrySet()) {
            bound = bound.withNamespace(namespace.getKey(), namespace.getValue());
        }
        XPath path = bound;
        return () -> query.selectsNodes()
                ? path.strings(parser.parse(document))
                : List.of(path.string(parser.parse(document)));
    }

    private static Contestant contestant(String name, byte[] document, Callable<List<String>> work) {
        return Contestant.making(name, document.length, work, values -> {
            // Contestants would agree on a query that misses everything.
            if (values.isEmpty() || List.of("", "0").contains(values.get(0))) {
                throw new IllegalStateException(name + " finds nothing");
            }
            return values;
        });
    }
}
