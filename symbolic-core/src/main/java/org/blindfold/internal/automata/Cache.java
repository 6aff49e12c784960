package org.blindfold.internal.automata;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The values of a function, each computed once. Unlike in {@link Map#computeIfAbsent}, one may be computed from others. */
final class Cache<K, V> {

    private final Map<K, V> known = new HashMap<>();

    V get(K key, Supplier<V> computation) {
        V value = known.get(key);
        if (value == null) {
            value = computation.get();
            known.put(key, value);
        }
        return value;
    }
}
