package dev.brine.xml.spark.files;

import dev.brine.xml.parser.XmlSplitter;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A proved part of a file, or all of it if there is no split. */
public record FilePiece(InputFile file, XmlSplitter.@Nullable Split split) implements Serializable {
    public long start() {
        return split == null ? 0 : split.start();
    }

    public long length() {
        return (split == null ? file.length() : Math.min(split.end(), file.length())) - start();
    }
}
