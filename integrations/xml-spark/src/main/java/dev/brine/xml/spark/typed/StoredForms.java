package dev.brine.xml.spark.typed;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.Shape;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import java.lang.invoke.MethodType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoders;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/**
 * Gives a type columns that lose nothing. What Spark would round, such as a decimal or an instant, is kept as its text,
 * and what it has no type for, such as a sealed type, as XML.
 */
final class StoredForms {
    private static final AgnosticEncoder<?> STRING = AgnosticEncoders.StringEncoder$.MODULE$;
    private static final Map<Class<?>, AgnosticEncoder<?>> BUILT_IN = Map.of(
            String.class, STRING,
            Boolean.class, AgnosticEncoders.BoxedBooleanEncoder$.MODULE$,
            Byte.class, AgnosticEncoders.BoxedByteEncoder$.MODULE$,
            Short.class, AgnosticEncoders.BoxedShortEncoder$.MODULE$,
            Integer.class, AgnosticEncoders.BoxedIntEncoder$.MODULE$,
            Long.class, AgnosticEncoders.BoxedLongEncoder$.MODULE$,
            Float.class, AgnosticEncoders.BoxedFloatEncoder$.MODULE$,
            Double.class, AgnosticEncoders.BoxedDoubleEncoder$.MODULE$,
            byte[].class, AgnosticEncoders.BinaryEncoder$.MODULE$,
            LocalDate.class, new AgnosticEncoders.LocalDateEncoder(false));

    private final Deriver deriver = Deriver.standard();

    /** The types that are being taken apart. A schema cannot hold itself. */
    private final Set<TypeToken<?>> open = new HashSet<>();

    private StoredForms() {}

    /** Returns a form that stores rows. If the type has no components to be columns, there is one, named value. */
    static <T> StoredForm ofRecord(Class<T> type, Pickler<T> pickler) {
        StoredForm form;
        try {
            form = new StoredForms().of(TypeToken.of(type));
        } catch (IllegalArgumentException needsThePickler) {
            form = asXml(pickler);
        }
        if (form.encoder() instanceof AgnosticEncoders.RowEncoder) {
            return form;
        }
        StoredForm value = form;
        return new StoredForm(
                rows(List.of(field("value", value))),
                record -> RowFactory.create(new Object[] {value.store(record)}),
                row -> value.load(((Row) row).get(0)),
                null);
    }

    private StoredForm of(TypeToken<?> type) {
        Class<?> raw = MethodType.methodType(type.rawType()).wrap().returnType();
        AgnosticEncoder<?> builtIn = BUILT_IN.get(raw);
        if (builtIn != null) {
            return StoredForm.asItIs(builtIn);
        } else if (raw == List.class || raw == Set.class) {
            return collection(of(type.arguments().get(0)), raw == Set.class);
        }
        TypeToken<?> present = type.withNullable(false);
        if (!open.add(present)) {
            return asText(present);
        }
        Optional<StoredForm> form = takenApart(type);
        open.remove(present);
        return form.orElseGet(() -> asText(present));
    }

    private Optional<StoredForm> takenApart(TypeToken<?> type) {
        if (type.rawType() == Optional.class) {
            TypeToken<?> inner = type.arguments().get(0);
            // A column has only one kind of null.
            return Optional.of(of(inner))
                    .filter(form -> !type.isNullable() && !inner.isNullable() && form.ofNull() == null)
                    .map(StoredForms::optional);
        }
        Shape shape = deriver.shape(type).orElse(null);
        if (shape instanceof Shape.Wrapper wrapper && !wrapper.inner().isNullable()) {
            StoredForm inner = of(wrapper.inner());
            if (inner.ofNull() != null && type.isNullable()) {
                return Optional.empty();
            }
            return Optional.of(new StoredForm(
                    inner.encoder(),
                    value -> inner.store(wrapper.unwrap(value)),
                    stored -> wrapper.wrap(inner.load(stored)),
                    inner.ofNull() == null ? null : wrapper.wrap(inner.ofNull())));
        }
        return shape instanceof Shape.Product product
                        && !product.components().isEmpty()
                        && product.components().stream().allMatch(Shape.Component::isWritten)
                ? Optional.of(struct(product))
                : Optional.empty();
    }

    private StoredForm struct(Shape.Product product) {
        List<Shape.Component> components = product.components();
        List<StoredForm> forms = new ArrayList<>();
        List<AgnosticEncoders.EncoderField> fields = new ArrayList<>();
        for (Shape.Component component : components) {
            StoredForm form = of(component.type());
            forms.add(form);
            fields.add(field(component.name(), form));
        }
        return new StoredForm(
                rows(fields),
                value -> {
                    @Nullable Object[] stored = new Object[forms.size()];
                    Arrays.setAll(
                            stored, i -> forms.get(i).store(components.get(i).get(value)));
                    return RowFactory.create(stored);
                },
                row -> {
                    @Nullable Object[] values = new Object[forms.size()];
                    Arrays.setAll(values, i -> forms.get(i).load(((Row) row).get(i)));
                    return product.construct(values);
                },
                null);
    }

    private static StoredForm optional(StoredForm inner) {
        return new StoredForm(
                inner.encoder(),
                value -> inner.store(((Optional<?>) value).orElse(null)),
                stored -> Optional.ofNullable(inner.load(stored)),
                Optional.empty());
    }

    private static StoredForm collection(StoredForm item, boolean isSet) {
        return new StoredForm(
                new AgnosticEncoders.IterableEncoder<>(ClassTag.apply(List.class), item.encoder(), true, false),
                value -> ((Collection<?>) value).stream().map(item::store).toList(),
                stored -> {
                    List<?> items = ((List<?>) stored).stream().map(item::load).toList();
                    return isSet ? Collections.unmodifiableSet(new LinkedHashSet<>(items)) : items;
                },
                null);
    }

    @SuppressWarnings("unchecked") // a form is only given values of its type
    private <T> StoredForm asText(TypeToken<T> type) {
        Codec<T> codec;
        try {
            codec = deriver.codec(type);
        } catch (IllegalArgumentException notText) {
            return asXml(deriver.pickler(type));
        }
        return new StoredForm(STRING, value -> codec.encode((T) value), text -> codec.decode((String) text), null);
    }

    @SuppressWarnings("unchecked") // a form is only given values of its type
    private static <T> StoredForm asXml(Pickler<T> pickler) {
        return new StoredForm(STRING, value -> pickler.toXml((T) value), xml -> pickler.read((String) xml), null);
    }

    private static AgnosticEncoder<Row> rows(List<AgnosticEncoders.EncoderField> fields) {
        return new AgnosticEncoders.RowEncoder(
                CollectionConverters.asScala(fields).toList());
    }

    private static AgnosticEncoders.EncoderField field(String name, StoredForm form) {
        return new AgnosticEncoders.EncoderField(
                name, form.encoder(), true, Metadata.empty(), Option.empty(), Option.empty());
    }
}
