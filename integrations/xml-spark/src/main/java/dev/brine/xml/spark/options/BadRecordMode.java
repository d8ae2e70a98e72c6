package dev.brine.xml.spark.options;

/** What becomes of a record that is well-formed but does not fit. */
public enum BadRecordMode {
    PERMISSIVE,
    DROPMALFORMED,
    FAILFAST
}
