package dev.brine.xml.codegen.mapping;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.SimpleValue;
import dev.brine.xml.codegen.xsd.RestrictionChain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells the facets of a simple type as arguments of {@code Codec.restricted}. Enumerations are classes instead. */
final class FacetCode {
    private static final List<String> LENGTHS = List.of("length", "minLength", "maxLength");
    private static final List<String> BOUNDS = List.of("minInclusive", "minExclusive", "maxInclusive", "maxExclusive");

    private FacetCode() {}

    static List<CodeBlock> patterns(RestrictionChain type) {
        List<CodeBlock> facets = new ArrayList<>();
        for (List<String> alternatives : type.patterns()) {
            facets.add(
                    facet("pattern", alternatives.stream().map(Library::literal).collect(CodeBlock.joining(",$W"))));
        }
        return facets;
    }

    /** Leaves out what {@code javaType} cannot break. */
    static List<CodeBlock> all(RestrictionChain type, TypeName javaType) {
        List<CodeBlock> facets = patterns(type);
        for (String kind : LENGTHS) {
            addCount(type, kind, facets);
        }
        if (type.isA("integer")) {
            addBound("minInclusive", type.bound(false), BuiltInValues.bits(javaType), facets);
            addBound("maxInclusive", type.bound(true), BuiltInValues.bits(javaType), facets);
        } else {
            for (String kind : BOUNDS) {
                String bound = type.value(kind);
                if (bound != null) {
                    facets.add(facet(kind, Library.literal(bound)));
                }
            }
            addCount(type, "fractionDigits", facets);
        }
        if (!javaType.isPrimitive()) {
            addCount(type, "totalDigits", facets);
        }
        return facets;
    }

    static SimpleValue restricted(SimpleValue value, List<CodeBlock> facets) {
        return facets.isEmpty()
                ? value
                : value.calling(CodeBlock.of("restricted($Z$L)", CodeBlock.join(facets, ",$W")));
    }

    static SimpleValue fixed(SimpleValue value, String text) {
        return restricted(value, List.of(facet("enumeration", Library.literal(text))));
    }

    static CodeBlock facet(String kind, CodeBlock argument) {
        return CodeBlock.of("$T.$L($L)", Library.FACET, kind, argument);
    }

    private static void addCount(RestrictionChain type, String kind, List<CodeBlock> facets) {
        String count = type.value(kind);
        if (count != null) {
            // No text is longer than an int can say.
            facets.add(facet(
                    kind, CodeBlock.of("$L", new BigInteger(count).min(BigInteger.valueOf(Integer.MAX_VALUE)))));
        }
    }

    private static void addBound(String kind, @Nullable BigInteger bound, int bits, List<CodeBlock> facets) {
        if (bound != null && !isExtreme(bound, kind.startsWith("max"), bits)) {
            facets.add(facet(kind, Library.literal(bound.toString())));
        }
    }

    private static boolean isExtreme(BigInteger bound, boolean greatest, int bits) {
        BigInteger limit = BigInteger.ONE.shiftLeft(bits);
        return bits > 0 && bound.equals(greatest ? limit.subtract(BigInteger.ONE) : limit.negate());
    }
}
