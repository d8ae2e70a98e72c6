package dev.brine.xml.spark.inference;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.spark.files.FileAccess;
import dev.brine.xml.spark.files.FilePiece;
import dev.brine.xml.spark.files.InputFiles;
import dev.brine.xml.spark.files.JavaBytes;
import dev.brine.xml.spark.files.PieceRecords;
import dev.brine.xml.spark.options.SourceOptions;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.StructType;

/** Infers a schema in a job, from the beginnings of pieces that are spread evenly over the input. */
public final class SchemaSampler {
    /** How much is read unless the user gives a ratio. */
    private static final long SAMPLE_BYTES = 128L << 20;

    private static final int LEAST_PIECES = 64;

    private SchemaSampler() {}

    public static StructType infer(InputFiles files, SourceOptions options) {
        List<FilePiece> all = files.pieces();
        double bytes = (double) all.stream().mapToLong(FilePiece::length).sum();
        double ratio = Math.min(1, options.samplingRatio != null ? options.samplingRatio : SAMPLE_BYTES / bytes);
        int count = (int) Math.max(Math.ceil(ratio * all.size()), Math.min(all.size(), LEAST_PIECES));
        List<FilePiece> sample = IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
        double share = ratio * all.size() / count;
        FileAccess access = files.access();
        TypeGuess row = TypeGuess.ofRow();
        files.inTasks(sample)
                .map(task -> JavaBytes.of(learn(task.pieces(), share, access, options)))
                .collect()
                .forEach(guess -> row.merge(JavaBytes.read(guess, TypeGuess.class), options));
        return row.toStruct();
    }

    private static TypeGuess learn(List<FilePiece> pieces, double share, FileAccess access, SourceOptions options) {
        SchemaLearner learner = new SchemaLearner(options);
        try (PieceRecords<ElementView> records = PieceRecords.elements(pieces, access, options)) {
            records.reportToTask();
            for (ElementView record; (record = records.next()) != null; ) {
                learner.learn(record);
                FilePiece piece = records.piece();
                if (share < 1 && record.location().offset() - piece.start() >= share * piece.length()) {
                    records.leavePiece();
                }
            }
        }
        return learner.learned();
    }
}
