package dev.brine.xml.parser.lex;

/** Passes long runs of plain ASCII text, line feeds included, faster than words can. */
public interface LongText {
    /** Returns a position up to {@code end} before which all is plain. It may stop early. */
    int skip(byte[] bytes, int p, int end);
}
