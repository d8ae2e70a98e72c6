package dev.brine.xml.xpath.syntax;

import dev.brine.xml.XmlException;
import dev.brine.xml.xpath.eval.QuerySpan;
import dev.brine.xml.xpath.value.XPathNumbers;
import dev.brine.xml.xpath.value.XPathStrings;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tokens of section 3.7 of XPath 1.0. The parser asks for an operator only after an operand, which settles what
 * {@code *} and {@code div} mean as that section's rules do. White space is passed after each token.
 */
final class QueryScanner {
    private static final String NAME_START = "A-Za-z_\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF"
            + "\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD"
            + "\\x{10000}-\\x{EFFFF}";

    static final Pattern NC_NAME =
            Pattern.compile("[" + NAME_START + "][" + NAME_START + "0-9.\\xB7\\u0300-\\u036F\\u203F\\u2040-]*+");

    final String query;

    /** Where the next token starts. */
    int position;

    /** Where the last token ended. */
    private int tokenEnd;

    private final Matcher names;

    QueryScanner(String query) {
        this.query = query;
        this.names = NC_NAME.matcher(query);
        moveTo(0);
    }

    boolean atEnd() {
        return position == query.length();
    }

    boolean at(String symbol) {
        return query.startsWith(symbol, position);
    }

    boolean accept(String symbol) {
        boolean isThere = at(symbol);
        if (isThere) {
            moveTo(position + symbol.length());
        }
        return isThere;
    }

    /** Takes an operator. One that is a word must be a whole name. */
    boolean acceptOperator(String operator) {
        return at(operator)
                && (!Character.isLetter(operator.charAt(0)) || nameEnd(position) == position + operator.length())
                && accept(operator);
    }

    /** Returns the QName or the {@code prefix:*} that stands here, or else the empty string. */
    String peekName() {
        int end = nameEnd(position);
        if (end > position && query.startsWith(":", end)) {
            int localEnd = query.startsWith("*", end + 1) ? end + 2 : nameEnd(end + 1);
            end = localEnd > end + 1 ? localEnd : end;
        }
        return query.substring(position, end);
    }

    /** Tells whether a symbol is the token after the name that stands here. */
    boolean followsName(String name, String symbol) {
        return !name.isEmpty() && query.startsWith(symbol, afterSpace(position + name.length()));
    }

    /** Tells whether a bracket follows the name that stands here, other than one that opens a comment of XPath 2. */
    boolean isCalled(String name) {
        return followsName(name, "(") && !followsName(name, "(:");
    }

    /** [36] VariableReference ::= '$' QName */
    String variableName() {
        position++;
        String name = peekName();
        if (name.isEmpty() || name.endsWith("*")) {
            throw expected("a variable's name after $");
        }
        accept(name);
        return name;
    }

    boolean atNumber() {
        return isDigit(position) || (at(".") && isDigit(position + 1));
    }

    /** [30] Number ::= Digits ('.' Digits?)? | '.' Digits */
    double number() {
        int start = position;
        int end = afterDigits(start);
        end = query.startsWith(".", end) ? afterDigits(end + 1) : end;
        moveTo(end);
        return XPathNumbers.parse(query.substring(start, end));
    }

    boolean atLiteral() {
        return at("'") || at("\"");
    }

    /** [29] Literal ::= '"' [^"]* '"' | "'" [^']* "'" */
    String literal() {
        int start = position;
        int close = query.indexOf(query.charAt(start), start + 1);
        if (close < 0) {
            throw new QuerySpan(query, start, query.length())
                    .error(XmlException.Kind.SYNTAX, "the string has no closing " + query.charAt(start));
        }
        moveTo(close + 1);
        return query.substring(start + 1, close);
    }

    /** Returns the span from a position to the end of the last token. */
    QuerySpan spanFrom(int start) {
        return new QuerySpan(query, start, tokenEnd);
    }

    /** Returns the span of the name or the character that stands here. */
    QuerySpan next() {
        int length = atEnd() ? 0 : Math.max(peekName().length(), Character.charCount(query.codePointAt(position)));
        return new QuerySpan(query, position, position + length);
    }

    XmlException error(String reason) {
        return next().error(XmlException.Kind.SYNTAX, reason);
    }

    XmlException expected(String what) {
        return error("expected " + what + ", found " + found() + Habits.help(query, position));
    }

    private String found() {
        if (atEnd()) {
            return "the end of the query";
        }
        int first = query.codePointAt(position);
        boolean isUnseen =
                first > '~' && (Character.isSpaceChar(first) || Character.getType(first) == Character.FORMAT);
        return isUnseen
                ? String.format(Locale.ROOT, "the character U+%04X", first)
                : atLiteral() ? "a string" : XmlException.quote(next().text());
    }

    private void moveTo(int end) {
        tokenEnd = end;
        position = afterSpace(end);
    }

    private int nameEnd(int start) {
        return names.region(start, query.length()).lookingAt() ? names.end() : start;
    }

    private int afterSpace(int start) {
        int end = start;
        while (end < query.length() && XPathStrings.isSpace(query.charAt(end))) {
            end++;
        }
        return end;
    }

    private int afterDigits(int start) {
        int end = start;
        while (isDigit(end)) {
            end++;
        }
        return end;
    }

    private boolean isDigit(int at) {
        return at < query.length() && query.charAt(at) >= '0' && query.charAt(at) <= '9';
    }
}
