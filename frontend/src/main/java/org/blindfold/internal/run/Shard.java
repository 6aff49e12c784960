package org.blindfold.internal.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of {@code count} runs of consecutive items, numbered from 1. Joined in order, the shards are the whole. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    /** Reads {@code K/N}, or throws {@link IllegalArgumentException}. */
    public static Shard parse(String text) {
        Matcher matcher = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        if (matcher.matches()) {
            Shard shard = new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
            if (1 <= shard.number && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new IllegalArgumentException("expected K/N with K from 1 to N, such as 2/8");
    }

    public <T> List<T> of(List<T> items) {
        long size = items.size();
        return items.subList((int) (size * (number - 1) / count), (int) (size * number / count));
    }
}
