package dev.brine.xml.spark.options;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The options of the data source, with the defaults of Spark's own XML source and of the session. */
public final class SourceOptions implements RecordSeeker {
    private static final long serialVersionUID = 1;

    private static final List<String> NAMES = Stream.concat(
                    Stream.of(
                            "attributePrefix",
                            "columnNameOfCorruptRecord",
                            "dateFormat",
                            "excludeAttribute",
                            "ignoreNamespace",
                            "ignoreSurroundingSpaces",
                            "inferSchema",
                            "locale",
                            "mode",
                            "multiLine",
                            "nullValue",
                            "path",
                            "paths",
                            "preferDate",
                            "prefersDecimal",
                            "rowTag",
                            "samplingRatio",
                            "timeFormat",
                            "timestampFormat",
                            "timestampNTZFormat",
                            "valueTag",
                            "wildcardColName"),
                    ParserChoices.NAMES.stream())
            .toList();

    public final GivenOptions given;
    public final String rowTag;
    public final String attributePrefix;
    public final String valueTag;
    public final String corruptColumn;
    public final String wildcardColumn;
    public final @Nullable String nullValue;
    public final BadRecordMode mode;
    public final boolean excludesAttributes;
    public final boolean ignoresPrefixes;
    public final boolean trims;
    public final boolean infersTypes;
    public final boolean prefersDate;
    public final boolean prefersDecimal;
    public final boolean prefersLocalTimestamps;
    public final boolean isCaseSensitive;
    public final @Nullable Double samplingRatio;
    public final ZoneId zone;
    public final Locale locale;

    public SourceOptions(Map<String, String> options, SQLConf session) {
        given = new GivenOptions(options, NAMES);
        rowTag = given.text("rowTag").orElse("").trim();
        attributePrefix = given.text("attributePrefix").orElse("_");
        valueTag = given.text("valueTag").orElse("_VALUE");
        corruptColumn = given.text("columnNameOfCorruptRecord").orElse(session.columnNameOfCorruptRecord());
        wildcardColumn = given.text("wildcardColName").orElse("xs_any");
        nullValue = given.text("nullValue").orElse(null);
        mode = given.choice(
                        "mode",
                        Map.of(
                                "permissive", BadRecordMode.PERMISSIVE,
                                "dropmalformed", BadRecordMode.DROPMALFORMED,
                                "failfast", BadRecordMode.FAILFAST))
                .orElse(BadRecordMode.PERMISSIVE);
        excludesAttributes = given.flag("excludeAttribute", false);
        ignoresPrefixes = given.flag("ignoreNamespace", false);
        trims = given.flag("ignoreSurroundingSpaces", true);
        infersTypes = given.flag("inferSchema", true);
        prefersDate = given.flag("preferDate", true);
        prefersDecimal = given.flag("prefersDecimal", false);
        prefersLocalTimestamps = session.timestampType().equals(DataTypes.TimestampNTZType);
        isCaseSensitive = session.caseSensitiveAnalysis();
        samplingRatio =
                given.parsed("samplingRatio", "a number", Double::valueOf).orElse(null);
        zone = given.parsed("timeZone", "a time zone", DateTimeUtils::getZoneId)
                .orElseGet(() -> DateTimeUtils.getZoneId(session.sessionLocalTimeZone()));
        locale = given.text("locale").map(Locale::forLanguageTag).orElse(Locale.US);
        check();
    }

    @Override
    public XmlParser parser() {
        return ParserChoices.parser(given);
    }

    @Override
    public Predicate<Name> isRecord() {
        return name -> columnOf(name.qualified()).equals(rowTag);
    }

    @Override
    public XmlException reworded(XmlException error) {
        return ParserChoices.reworded(error);
    }

    /** Returns the column that an element fills. An attribute's is the same after {@link #attributePrefix}. */
    public String columnOf(String spelling) {
        return ignoresPrefixes ? spelling.substring(spelling.lastIndexOf(':') + 1) : spelling;
    }

    /** Returns what two names of one column have in common. */
    public String folded(String column) {
        return isCaseSensitive ? column : column.toLowerCase(Locale.ROOT);
    }

    private void check() {
        require(!rowTag.isEmpty(), "the option rowTag is missing; it names the element that is one row");
        require(!rowTag.contains("<") && !rowTag.contains(">"), "the option rowTag must have no angle brackets");
        require(!valueTag.isEmpty(), "the option valueTag must not be empty");
        require(!valueTag.equals(attributePrefix), "the options valueTag and attributePrefix must differ");
        require(samplingRatio == null || samplingRatio > 0, "the option samplingRatio must be above 0");
        require(given.flag("multiLine", true), "brine reads documents, not lines; leave out the option multiLine");
        // A bad option of the parser is to fail here, and not in each task.
        parser();
    }

    private static void require(boolean met, String problem) {
        if (!met) {
            throw new IllegalArgumentException(problem);
        }
    }
}
