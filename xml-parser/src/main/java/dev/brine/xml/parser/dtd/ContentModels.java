package dev.brine.xml.parser.dtd;

/** Checks the syntax of element declarations. A processor that does not validate has no other use for them. */
final class ContentModels {
    private static final char NO_SEPARATOR = ' ';

    private ContentModels() {}

    /** [45] elementdecl ::= '&lt;!ELEMENT' S Name S contentspec S? '&gt;' */
    static void elementDeclaration(DtdLexer in) {
        in.requireSpace("after <!ELEMENT");
        in.qualifiedName("an element name");
        in.requireSpace("after the element name");
        if (!in.accept("EMPTY") && !in.accept("ANY")) {
            in.p = in.expect(in.p, '(', "or EMPTY or ANY");
            in.space();
            if (in.accept("#PCDATA")) {
                mixed(in);
            } else {
                children(in);
            }
        }
        in.close("element declaration");
    }

    /** [51] Mixed ::= '(' S? '#PCDATA' (S? '|' S? Name)* S? ')*' | '(' S? '#PCDATA' S? ')' */
    private static void mixed(DtdLexer in) {
        boolean hasNames = false;
        for (in.space(); in.accept("|"); in.space()) {
            in.space();
            in.qualifiedName("an element name");
            hasNames = true;
        }
        in.p = in.expect(in.p, ')', "or \"|\" in mixed content");
        if (!in.accept("*") && hasNames) {
            throw in.expected(in.p, "\"*\" after mixed content that names elements");
        }
    }

    /** [47] children ::= (choice | seq) ('?' | '*' | '+')? */
    private static void children(DtdLexer in) {
        // One character for each open group: the separator that it uses.
        StringBuilder groups = new StringBuilder().append(NO_SEPARATOR);
        while (true) {
            for (in.space(); in.accept("("); in.space()) {
                groups.append(NO_SEPARATOR);
            }
            in.qualifiedName("an element name or \"(\"");
            do {
                occurrence(in);
                if (groups.isEmpty()) {
                    return;
                }
                in.space();
            } while (closeGroup(in, groups));
            separator(in, groups);
        }
    }

    private static void occurrence(DtdLexer in) {
        int c = in.peek(in.p);
        in.p += c == '?' || c == '*' || c == '+' ? 1 : 0;
    }

    private static boolean closeGroup(DtdLexer in, StringBuilder groups) {
        boolean closed = in.accept(")");
        groups.setLength(groups.length() - (closed ? 1 : 0));
        return closed;
    }

    private static void separator(DtdLexer in, StringBuilder groups) {
        char used = groups.charAt(groups.length() - 1);
        int c = in.peek(in.p);
        if (used == NO_SEPARATOR ? c != '|' && c != ',' : c != used) {
            throw in.expected(in.p, (used == NO_SEPARATOR ? "\",\", \"|\"" : "\"" + used + "\"") + " or \")\"");
        }
        groups.setCharAt(groups.length() - 1, (char) c);
        in.p++;
    }
}
