package dev.brine.benchmarks.input;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;

/** Makes a Stack Exchange Posts.xml: questions and answers as rows of attributes, with escaped HTML as the body. */
final class ForumDump {
    private static final int PARAGRAPHS_PER_POST = 3;
    private static final int POSTS_PER_THREAD = 3;
    private static final DateTimeFormatter MILLISECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

    private final Filler filler = new Filler();
    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\r\n<posts>\r\n");

    private ForumDump() {}

    static String of(List<Section> sections) {
        ForumDump dump = new ForumDump();
        int id = 0;
        for (Section section : sections) {
            for (List<Paragraph> post : section.pieces(PARAGRAPHS_PER_POST)) {
                dump.row(++id, section.title(), Paragraph.html(post));
            }
        }
        return dump.xml + "</posts>";
    }

    private void row(int id, String title, String body) {
        int placeInThread = (id - 1) % POSTS_PER_THREAD;
        boolean question = placeInThread == 0;
        xml.append("  <row");
        attribute("Id", id);
        attribute("PostTypeId", question ? 1 : 2);
        attribute(question ? "AcceptedAnswerId" : "ParentId", question ? id + 1 : id - placeInThread);
        attribute("CreationDate", time());
        attribute("Score", filler.below(60) - 3);
        attribute("Body", body);
        attribute("OwnerUserId", filler.below(500_000));
        attribute("LastEditorUserId", filler.below(500_000));
        attribute("LastEditDate", time());
        attribute("LastActivityDate", time());
        if (question) {
            attribute("ViewCount", filler.below(100_000));
            attribute("Title", title);
            attribute("Tags", "<debian><administration>");
            attribute("AnswerCount", POSTS_PER_THREAD - 1);
        }
        attribute("CommentCount", filler.below(12));
        attribute("ContentLicense", "CC BY-SA 3.0");
        xml.append(" />\r\n");
    }

    private String time() {
        return MILLISECONDS.format(filler.time().plus(filler.below(1000), ChronoUnit.MILLIS));
    }

    private void attribute(String name, Object value) {
        xml.append(" %s=\"%s\"".formatted(name, Escaping.attribute(value.toString())));
    }
}
