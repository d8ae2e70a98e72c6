package dev.brine.xml.parser.scan;

/** Numbers for the places in which a name can come next. Two places may share one, which only makes guesses miss. */
final class Contexts {
    private Contexts() {}

    static int firstChild(int parent) {
        return 4 * parent;
    }

    static int nextSibling(int element) {
        return 4 * element + 1;
    }

    static int firstAttribute(int element) {
        return 4 * element + 2;
    }

    static int nextAttribute(int element, int attribute) {
        return 4 * (element + 37 * attribute) + 3;
    }
}
