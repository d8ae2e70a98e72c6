package dev.brine.xml.pickle.read;

import java.util.ArrayList;
import java.util.List;

/** The first eight of a list. The JIT takes the components of a constant record for constants, unlike an array's. */
record Eight<T>(T a, T b, T c, T d, T e, T f, T g, T h) {
    static final int SIZE = 8;

    static <T> Eight<T> of(List<T> items, T padding) {
        List<T> all = new ArrayList<>(items);
        while (all.size() < SIZE) {
            all.add(padding);
        }
        return new Eight<>(
                all.get(0), all.get(1), all.get(2), all.get(3), all.get(4), all.get(5), all.get(6), all.get(7));
    }
}
