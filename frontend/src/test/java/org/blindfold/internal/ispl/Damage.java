package org.blindfold.internal.ispl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Draws ISPL files, whole or with a few slips. */
final class Damage {
    private static final Pattern WORD = Pattern.compile("(--.*\\n|\\w+|\\.\\.|\\S)\\s*");
    private static final List<String> SLIPS = List.of(
            ("( ) [ ] [1] [1..2] [1,2] { } {} ; : , . .. - ! ~ = == -> % /0 xor and or if in end const true false 0"
                            + " 99999999999 Action Environment Other unknown \u00E9 \uD83D\uDE00 \n --")
                    .split(" "));
    private static final List<String> FILES = files();

    private Damage() {}

    private static List<String> files() {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> paths = Files.list(Path.of("models"))) {
            for (Path path : paths.sorted().toList()) {
                if (path.toString().endsWith(".ispl")) {
                    texts.add(Files.readString(path));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }

    /** A model of the gallery, or a random one whose lines all stand twice. */
    static String whole(Random random) {
        if (random.nextBoolean()) {
            return pick(FILES, random);
        }
        return new RandomModel(random, "")
                .model(random.nextBoolean())
                .text()
                .replaceFirst("(?s)Evolution:(.*)end Evolution", "Evolution:$1\n$1end Evolution");
    }

    /** The text with one to three words dropped, added or replaced. */
    static String of(String text, Random random) {
        List<String> words = new ArrayList<>(
                WORD.matcher(text).results().map(MatchResult::group).toList());
        for (int slips = random.nextInt(4) > 0 ? 1 : 3; slips > 0 && !words.isEmpty(); slips--) {
            int at = random.nextInt(words.size());
            String slip = random.nextBoolean() ? pick(SLIPS, random) + " " : pick(words, random);
            String old = words.get(at);
            switch (random.nextInt(4)) {
                case 0 -> words.remove(at);
                case 1 -> words.add(at, slip);
                case 2 -> words.set(at, slip);
                default -> words.subList(at, words.size()).replaceAll(word -> word.equals(old) ? slip : word);
            }
        }
        return String.join("", words);
    }

    static <T> T pick(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
