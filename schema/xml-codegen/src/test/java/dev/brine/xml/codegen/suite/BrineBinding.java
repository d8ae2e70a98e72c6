package dev.brine.xml.codegen.suite;

import dev.brine.xml.Name;
import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.tool.Generation;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Brine's generator, with no options but perhaps the check of facets. */
public record BrineBinding(boolean checksFacets) implements Binding {
    @Override
    public Map<String, String> generate(SchemaSet set, String basePackage) {
        GeneratorOptions options = new GeneratorOptions(basePackage, Map.of(), List.of(), Map.of(), checksFacets);
        return Generation.of(set.schemas(), set.catalogs(), options).sources();
    }

    @Override
    public List<Class<?>> libraries() {
        return List.of(Name.class, XmlParser.class, Pickler.class, Deriver.class, Nullable.class);
    }

    @Override
    public boolean isHeldStrictly() {
        return true;
    }

    @Override
    public Roots load(ClassLoader loader, String basePackage) throws ClassNotFoundException {
        return new Roots(loader.loadClass(basePackage + ".Roots"));
    }

    /** A generated class {@code Roots}. */
    public record Roots(Class<?> type) implements Binder {
        public Optional<Pickler<?>> pickler(Name root) {
            try {
                Optional<?> found =
                        (Optional<?>) type.getMethod("pickler", Name.class).invoke(null, root);
                return found.map(pickler -> (Pickler<?>) pickler);
            } catch (InvocationTargetException e) {
                throw new IllegalStateException("Roots.pickler failed", e.getCause());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }

        /** The pickler for a document's root element. */
        public Pickler<?> picklerFor(byte[] document) {
            Name root = XmlParser.standard().parse(document).root().name();
            return pickler(root).orElseThrow(() -> new IllegalStateException("no pickler for the root " + root));
        }

        @Override
        public byte[] copy(byte[] document) {
            return copy(picklerFor(document), document);
        }

        private static <T> byte[] copy(Pickler<T> pickler, byte[] document) {
            return pickler.toBytes(pickler.read(document));
        }

        @Override
        public boolean readsAlike(byte[] document, byte[] other) {
            Pickler<?> pickler = picklerFor(document);
            return Objects.deepEquals(pickler.read(document), pickler.read(other));
        }
    }
}
