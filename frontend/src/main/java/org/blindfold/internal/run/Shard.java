package org.blindfold.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of {@code count} runs of consecutive items, numbered from 1. Joined in order, the shards are the whole. */
public record Shard(int number, int count) {

    /** Reads {@code K/N}; empty if that is no shard. */
    public static Optional<Shard> parse(String text) {
        Matcher matcher = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Shard shard = new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
        return 1 <= shard.number && shard.number <= shard.count ? Optional.of(shard) : Optional.empty();
    }

    public <T> List<T> of(List<T> items) {
        long size = items.size();
        return items.subList((int) (size * (number - 1) / count), (int) (size * number / count));
    }
}
