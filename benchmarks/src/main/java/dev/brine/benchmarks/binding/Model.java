package dev.brine.benchmarks.binding;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.model.Forum;
import dev.brine.benchmarks.model.ForumBean;
import dev.brine.benchmarks.model.Kanjidic;
import dev.brine.benchmarks.model.KanjidicBean;
import dev.brine.benchmarks.model.Languages;
import dev.brine.benchmarks.model.LanguagesBean;
import dev.brine.benchmarks.model.MimeInfo;
import dev.brine.benchmarks.model.MimeInfoBean;
import dev.brine.benchmarks.model.Order;
import dev.brine.benchmarks.model.OrderBean;
import dev.brine.benchmarks.model.StreetMap;
import dev.brine.benchmarks.model.StreetMapBean;
import dev.brine.benchmarks.model.Wiki;
import dev.brine.benchmarks.model.WikiBean;
import java.util.Set;

/** What an input binds to: a record for Brine, and a bean for the peers. */
record Model<R, B>(Class<R> record, Class<B> bean) {
    static Model<?, ?> of(Input input) {
        return switch (input) {
            case FREEDESKTOP -> new Model<>(MimeInfo.class, MimeInfoBean.class);
            case ISO -> new Model<>(Languages.class, LanguagesBean.class);
            case KANJIDIC -> new Model<>(Kanjidic.class, KanjidicBean.class);
            case MAP -> new Model<>(StreetMap.class, StreetMapBean.class);
            case WIKI -> new Model<>(Wiki.class, WikiBean.class);
            case FORUM -> new Model<>(Forum.class, ForumBean.class);
            case MESSAGE -> new Model<>(Order.class, OrderBean.class);
            default -> throw new IllegalArgumentException(input.label() + " has no model");
        };
    }

    Lazy<Binder<R>> brine() {
        return new Lazy<>(() -> new BrineBinder<>(record));
    }

    Lazy<Binder<B>> jackson(JacksonBinder.Tuning... tunings) {
        return new Lazy<>(() -> new JacksonBinder<>(bean, Set.of(tunings)));
    }

    Lazy<Binder<B>> jaxb() {
        return new Lazy<>(() -> new JaxbBinder<>(bean));
    }
}
