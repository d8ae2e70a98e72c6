package dev.brine.xml;

/** Turns trees into strings. */
final class TreeText {
    private TreeText() {}

    static String join(Element root) {
        StringBuilder out = new StringBuilder();
        for (TreeWalk walk = new TreeWalk(root); walk.next(); ) {
            if (walk.node() instanceof Text text) {
                out.append(text.value());
            } else if (walk.node() instanceof EntityRef reference) {
                String reason = "the text holds the unresolved entity " + reference;
                throw XmlException.of(XmlException.Kind.BINDING, reason, null, null, walk.path(), null);
            }
        }
        return out.toString();
    }

    static String outline(Element root) {
        StringBuilder out = new StringBuilder();
        boolean first = true;
        for (TreeWalk walk = new TreeWalk(root); walk.next(); ) {
            out.append(first || walk.isLeaving() ? "" : ", ");
            first = false;
            if (walk.isLeaving()) {
                out.append(')');
            } else if (walk.node() instanceof Element element) {
                out.append(element.name()).append('(');
                first = true;
                for (Attribute attribute : element.attributes()) {
                    out.append(first ? "" : ", ").append(attribute);
                    first = false;
                }
            } else {
                out.append(walk.node());
            }
        }
        return out.toString();
    }
}
