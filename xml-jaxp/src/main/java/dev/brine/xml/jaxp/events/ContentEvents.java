package dev.brine.xml.jaxp.events;

import javax.xml.stream.Location;
import javax.xml.stream.events.Characters;
import javax.xml.stream.events.Comment;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.EntityReference;
import javax.xml.stream.events.ProcessingInstruction;
import org.jspecify.annotations.Nullable;

/** The events between tags. */
final class ContentEvents {
    private ContentEvents() {}

    static final class Text extends BaseEvent implements Characters {
        private final int kind;
        private final String text;
        private final boolean blank;

        /** {@code kind} is CHARACTERS, CDATA or SPACE. The event's type is that, or CHARACTERS for all three. */
        Text(int type, int kind, Location at, String text, boolean blank) {
            super(type, at);
            this.kind = kind;
            this.text = text;
            this.blank = blank;
        }

        @Override
        public String getData() {
            return text;
        }

        @Override
        public boolean isWhiteSpace() {
            return blank;
        }

        @Override
        public boolean isCData() {
            return kind == CDATA;
        }

        @Override
        public boolean isIgnorableWhiteSpace() {
            return kind == SPACE;
        }

        @Override
        String markup() {
            return EventMarkup.text(text, isCData());
        }
    }

    static final class CommentEvent extends BaseEvent implements Comment {
        private final String text;

        CommentEvent(Location at, String text) {
            super(COMMENT, at);
            this.text = text;
        }

        @Override
        public String getText() {
            return text;
        }

        @Override
        String markup() {
            return "<!--" + text + "-->";
        }
    }

    static final class Instruction extends BaseEvent implements ProcessingInstruction {
        private final String target;
        private final String data;

        Instruction(Location at, String target, String data) {
            super(PROCESSING_INSTRUCTION, at);
            this.target = target;
            this.data = data;
        }

        @Override
        public String getTarget() {
            return target;
        }

        @Override
        public String getData() {
            return data;
        }

        @Override
        String markup() {
            return "<?" + target + (data.isEmpty() ? "" : " ") + data + "?>";
        }
    }

    static final class Reference extends BaseEvent implements EntityReference {
        private final String name;
        private final @Nullable EntityDeclaration declaration;

        Reference(Location at, String name, @Nullable EntityDeclaration declaration) {
            super(ENTITY_REFERENCE, at);
            this.name = name;
            this.declaration = declaration;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public @Nullable EntityDeclaration getDeclaration() {
            return declaration;
        }

        @Override
        String markup() {
            return "&" + name + ";";
        }
    }
}
