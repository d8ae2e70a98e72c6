package dev.brine.xml.parser;

import dev.brine.xml.parser.input.Source;
import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.parallel.Batch;
import dev.brine.xml.parser.parallel.Crew;
import dev.brine.xml.parser.scan.StreamScanner;
import dev.brine.xml.parser.split.Guess;
import org.jspecify.annotations.Nullable;

/** The source of a stream of records. If the stream is parallel, it opens a file or an array again, to split it. */
final class RecordSource<R> extends PulledStream<R> {
    private final PassedEvent event;
    private final RecordSelector<R> selector;
    private final boolean shares;
    private final int rangeSize;
    private volatile @Nullable StreamScanner leaping;

    /** {@code shares} tells whether the selector's records share their bytes. */
    RecordSource(PassedEvent event, RecordSelector<R> selector, boolean shares, int rangeSize) {
        super(event.scanner, () -> event.<R>next(selector));
        this.event = event;
        this.selector = selector;
        this.shares = shares;
        this.rangeSize = rangeSize;
    }

    @Override
    public Batch.Supply<R> inBatches(Crew crew) {
        event.scanner.requireUsable();
        ParserOptions options = event.scanner.scan.options;
        Source source = event.scanner.source().reopened(options);
        if (source == null) {
            return super.inBatches(crew);
        }
        StreamScanner scanner = StreamScanner.pulling(options, source, false);
        leaping = scanner;
        super.close();
        Guess.Keeping keeping = shares ? Guess.Keeping.SHARED_BYTES : Guess.Keeping.OWN_BYTES;
        return new SplitSelection<>(new PassedEvent(event.parser, scanner), selector, crew, keeping, rangeSize);
    }

    @Override
    public void close() {
        super.close();
        StreamScanner scanner = leaping;
        if (scanner != null) {
            scanner.close();
        }
    }
}
