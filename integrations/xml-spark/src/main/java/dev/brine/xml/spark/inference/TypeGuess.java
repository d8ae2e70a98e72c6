package dev.brine.xml.spark.inference;

import dev.brine.xml.spark.options.SourceOptions;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** What is known so far of a column: a struct if it has fields, and otherwise a scalar. It widens as it learns. */
final class TypeGuess implements Serializable {
    private static final long serialVersionUID = 1;

    /** A column's name, and what all its spellings have in common. */
    record Label(String name, String folded) implements Serializable {
        static Label of(String name, SourceOptions options) {
            return new Label(name, options.folded(name));
        }
    }

    /** It has the first spelling that was seen. */
    final Label label;

    /** By their folded names. */
    final HashMap<String, TypeGuess> fields = new HashMap<>();

    @SuppressWarnings("serial") // each of Spark's types is serializable, though their base class is not
    DataType scalar;

    boolean isArray;

    TypeGuess(Label label, DataType scalar) {
        this.label = label;
        this.scalar = scalar;
    }

    static TypeGuess ofRow() {
        return new TypeGuess(new Label("", ""), DataTypes.NullType);
    }

    boolean isStruct() {
        return !fields.isEmpty();
    }

    /** Adds a field, whose guess it takes over. If it {@code repeats} one that is there, the two make an array. */
    void add(TypeGuess field, boolean repeats, SourceOptions options) {
        TypeGuess known = fields.putIfAbsent(field.label.folded, field);
        if (known != null) {
            known.merge(field, options);
            known.isArray |= repeats;
        }
    }

    /** Widens to hold the other's values too, and takes its parts over. */
    void merge(TypeGuess other, SourceOptions options) {
        isArray |= other.isArray;
        if (isStruct() == other.isStruct()) {
            scalar = ScalarTypes.common(scalar, other.scalar);
            other.fields.values().forEach(field -> add(field, false, options));
            return;
        }
        DataType text = isStruct() ? other.scalar : scalar;
        fields.putAll(other.fields);
        scalar = DataTypes.NullType;
        TypeGuess ownText = fields.get(options.folded(options.valueTag));
        if (ownText != null) {
            ownText.merge(new TypeGuess(label, text), options);
        } else if (!text.equals(DataTypes.NullType)) {
            // Spark gives up on a column that is text in one place and only elements or attributes in another.
            fields.clear();
            scalar = DataTypes.StringType;
        }
    }

    StructType toStruct() {
        return new StructType(fields.values().stream()
                .sorted(Comparator.comparing(field -> field.label.name))
                .map(field -> DataTypes.createStructField(field.label.name, field.toType(), true))
                .toArray(StructField[]::new));
    }

    private DataType toType() {
        DataType item = isStruct() ? toStruct() : scalar.equals(DataTypes.NullType) ? DataTypes.StringType : scalar;
        return isArray ? DataTypes.createArrayType(item) : item;
    }
}
