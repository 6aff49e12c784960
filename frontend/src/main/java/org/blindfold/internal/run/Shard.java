package org.blindfold.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** One of {@code count} runs of consecutive items, numbered from 1. Joined in order, the shards are the whole. */
public record Shard(int number, int count) {

    /** Reads {@code K/N}; empty if that is no shard. */
    public static Optional<Shard> parse(String text) {
        return Pattern.compile("\\A(\\d{1,9})/(\\d{1,9})\\z")
                .matcher(text)
                .results()
                .map(match -> new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))))
                .filter(shard -> 1 <= shard.number && shard.number <= shard.count)
                .findFirst();
    }

    public <T> List<T> of(List<T> items) {
        long size = items.size();
        return items.subList((int) (size * (number - 1) / count), (int) (size * number / count));
    }
}
