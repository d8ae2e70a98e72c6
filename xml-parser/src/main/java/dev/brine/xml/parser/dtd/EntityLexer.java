package dev.brine.xml.parser.dtd;

import dev.brine.xml.parser.lex.Lexer;

/** A lexer with a position, which steps into entities and out again. */
abstract class EntityLexer extends Lexer {
    final Dtd dtd;
    final OpenEntities entities = new OpenEntities();
    int p;

    EntityLexer(Dtd dtd) {
        super(dtd.options);
        this.dtd = dtd;
        this.isXml11 = dtd.isXml11;
    }

    /** Returns how many entities are open. */
    final int depth() {
        return entities.depth();
    }

    /** Steps into the entity whose reference runs from {@code start} to here, and tells whether it could be read. */
    final boolean enter(Entity entity, int start) {
        byte[] text = dtd.expand(entity, 0, start, p);
        if (text == null) {
            return false;
        }
        entities.enter(this, entity, text, start, p);
        p = 0;
        return true;
    }

    final void leave() {
        p = entities.leave(this);
    }
}
