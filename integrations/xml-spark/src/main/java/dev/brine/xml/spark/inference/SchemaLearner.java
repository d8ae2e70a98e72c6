package dev.brine.xml.spark.inference;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementCursor;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.spark.inference.TypeGuess.Label;
import dev.brine.xml.spark.options.BadRecordMode;
import dev.brine.xml.spark.options.SourceOptions;
import dev.brine.xml.spark.rows.ElementParts;
import dev.brine.xml.spark.rows.Utf8Text;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/** Learns the columns from one record after another. It serves one thread. */
final class SchemaLearner {
    /** What lies deeper is a string, since Spark recurses over a schema. */
    static final int MOST_LEVELS = 64;

    private final SourceOptions options;
    private final ScalarTypes scalars;
    private final Utf8Text text;
    private final Label ownText;
    private final Map<String, Label> elementLabels = new HashMap<>();
    private final Map<String, Label> attributeLabels = new HashMap<>();
    private final TypeGuess row = TypeGuess.ofRow();

    SchemaLearner(SourceOptions options) {
        this.options = options;
        this.scalars = new ScalarTypes(options);
        this.text = new Utf8Text(options);
        this.ownText = Label.of(options.valueTag, options);
    }

    TypeGuess learned() {
        return row;
    }

    void learn(ElementView record) {
        TypeGuess guess = TypeGuess.ofRow();
        try {
            addContent(record.cursor(), guess, row, 1);
            addAttributes(record.cursor(), guess, row);
            row.merge(guess, options);
        } catch (XmlException unknownEntity) {
            if (options.mode == BadRecordMode.FAILFAST) {
                throw options.reworded(unknownEntity);
            } else if (options.mode == BadRecordMode.PERMISSIVE) {
                row.add(new TypeGuess(Label.of(options.corruptColumn, options), DataTypes.StringType), false, options);
            }
        }
    }

    /** {@code known} is what earlier records have shown of the same column. */
    private TypeGuess guess(ElementCursor element, Label label, @Nullable TypeGuess known, int level) {
        if (level == MOST_LEVELS) {
            return new TypeGuess(label, DataTypes.StringType);
        }
        int attributes = attributes(element);
        if (attributes == 0 && text.loadOnlyText(element)) {
            return new TypeGuess(label, text.isBlank() ? DataTypes.NullType : typeOfText(known));
        }
        TypeGuess guess = new TypeGuess(label, DataTypes.NullType);
        addContent(element, guess, known, level + 1);
        TypeGuess onlyText = guess.fields.size() == 1 ? field(guess, ownText) : null;
        boolean isScalar = onlyText != null && !onlyText.isArray && !onlyText.isStruct();
        if (onlyText != null && isScalar && (attributes == 0 || onlyText.scalar.equals(DataTypes.NullType))) {
            guess = new TypeGuess(label, onlyText.scalar);
        }
        addAttributes(element, guess, known);
        return guess;
    }

    private void addContent(ElementCursor element, TypeGuess into, @Nullable TypeGuess known, int level) {
        if (text.loadOnlyText(element)) {
            if (!text.isBlank()) {
                into.add(new TypeGuess(ownText, typeOfText(known)), true, options);
            }
            return;
        }
        for (String run : ElementParts.textRuns(element.view())) {
            text.load(run);
            into.add(new TypeGuess(ownText, typeOfText(known)), true, options);
        }
        ElementCursor child = element.firstChild();
        if (child == null) {
            return;
        }
        do {
            Label label = label(child.name(), elementLabels, "");
            into.add(guess(child, label, field(known, label), level), true, options);
        } while (child.toNextSibling());
    }

    private void addAttributes(ElementCursor element, TypeGuess into, @Nullable TypeGuess known) {
        for (int i = 0, count = attributes(element); i < count; i++) {
            Label label = label(element.attributeName(i), attributeLabels, options.attributePrefix);
            text.loadValue(element, i);
            into.add(new TypeGuess(label, scalars.of(text, isString(field(known, label)))), false, options);
        }
    }

    private DataType typeOfText(@Nullable TypeGuess known) {
        return scalars.of(text, isString(known) || isString(field(known, ownText)));
    }

    private int attributes(ElementCursor element) {
        return options.excludesAttributes ? 0 : ElementParts.writtenAttributes(element);
    }

    private Label label(Name name, Map<String, Label> labels, String prefix) {
        Label label = labels.get(name.qualified());
        if (label == null) {
            label = Label.of(prefix + options.columnOf(name.qualified()), options);
            labels.put(name.qualified(), label);
        }
        return label;
    }

    private static boolean isString(@Nullable TypeGuess guess) {
        return guess != null && guess.scalar instanceof StringType;
    }

    private static @Nullable TypeGuess field(@Nullable TypeGuess struct, Label label) {
        return struct == null ? null : struct.fields.get(label.folded());
    }
}
