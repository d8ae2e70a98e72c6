package dev.brine.xml.xpath;

import java.util.Random;

/** Small documents with every kind of node, over so few names and values that random queries find something. */
final class RandomDocuments {
    private static final String DOCTYPE = "<!DOCTYPE r [<!ENTITY t '1'><!ENTITY none ''><!ENTITY e '2<b>3</b>x'>"
            + "<!ATTLIST a i ID #IMPLIED><!ATTLIST b z CDATA '2'>]>";

    private final Random random;
    private final StringBuilder out = new StringBuilder();
    private int ids;

    private RandomDocuments(Random random) {
        this.random = random;
    }

    static String next(Random random) {
        RandomDocuments document = new RandomDocuments(random);
        document.out.append(document.pick("", "", "<!--0-->", "<?pi 1?>")).append(DOCTYPE);
        document.out.append("<r xmlns:p='urn:p'>");
        document.content(4, 3 + random.nextInt(5));
        return document.out + "</r>";
    }

    private void content(int depth, int nodes) {
        for (int i = 0; i < nodes; i++) {
            if (depth > 0 && random.nextInt(5) < 3) {
                element(depth - 1);
            } else {
                out.append(random.nextBoolean() ? value() : leaf());
            }
        }
    }

    /** Attributes are written in the order of their names, which is the order that the JDK's DOM gives them. */
    private void element(int depth) {
        String name = pick("a", "a", "b", "b", "c", "p:a");
        out.append('<').append(name);
        if (name.equals("a") && random.nextBoolean()) {
            out.append(" i='i").append(ids++).append('\'');
        }
        attribute("k", value(), 2);
        attribute("p:k", value(), 6);
        attribute("v", value(), 3);
        attribute("xml:lang", pick("en", "EN-us", "de", "english", ""), 6);
        attribute("xmlns", pick("urn:p", "urn:d", ""), 12);
        int nodes = random.nextInt(5);
        out.append(nodes == 0 ? "/>" : ">");
        content(depth, nodes);
        out.append(nodes == 0 ? "" : "</" + name + pick(">", ">", " >"));
    }

    private void attribute(String name, String value, int oneIn) {
        if (random.nextInt(oneIn) == 0) {
            out.append(' ').append(name).append("='").append(value).append('\'');
        }
    }

    private String value() {
        return pick("1", "2", "3", " 2 ", "-1.5", "0", "x", "x y", "é", "i0 i1", "", "&t;", "&lt;", "\r\n ");
    }

    private String leaf() {
        return pick("<!--1-->", "<?pi 2?>", "<?other x?>", "<![CDATA[2]]>", "<![CDATA[]]>", "&e;", "&none;", "&#50;");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
