package dev.brine.xml.generic;

import dev.brine.xml.generic.access.MemberAccess;
import dev.brine.xml.generic.catalog.Describers;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The providers of one deriver, the latest first. */
record ShapeProviders(List<ShapeProvider> given) implements Describers {
    ShapeProviders with(ShapeProvider provider) {
        List<ShapeProvider> all = new ArrayList<>(given);
        all.add(0, provider);
        return new ShapeProviders(all);
    }

    @Override
    public @Nullable Structure askGiven(JavaType type, MemberAccess members) {
        return ask(given, type, members);
    }

    @Override
    public @Nullable Structure askInstalled(JavaType type, MemberAccess members) {
        return ask(Installed.PROVIDERS, type, members);
    }

    private static @Nullable Structure ask(List<ShapeProvider> providers, JavaType type, MemberAccess members) {
        for (ShapeProvider provider : providers) {
            Optional<Shape> shape = provider.describe(new TypeToken<>(type), new Members(members));
            if (shape.isPresent()) {
                return structureOf(shape.get());
            }
        }
        return null;
    }

    private static Structure structureOf(Shape shape) {
        if (shape instanceof Shape.Product product) {
            return product.structure;
        }
        return shape instanceof Shape.Sum sum ? sum.structure : ((Shape.Wrapper) shape).structure;
    }

    static Shape shapeOf(Structure structure) {
        if (structure instanceof Structure.Product product) {
            return new Shape.Product(product);
        }
        return structure instanceof Structure.Sum sum
                ? new Shape.Sum(sum)
                : new Shape.Wrapper((Structure.Wrapper) structure);
    }

    /** A class of its own, so that a program of plain records never pays for the search. */
    private static final class Installed {
        // Brine's own loader: this field would keep a thread's context loader alive.
        static final List<ShapeProvider> PROVIDERS =
                ServiceLoader.load(ShapeProvider.class, ShapeProvider.class.getClassLoader()).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList();
    }
}
