package org.blindfold.internal.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.run.OutputError;
import org.blindfold.internal.run.OutputFile;
import org.blindfold.internal.run.Shard;

/**
 * The finished blocks of an experiment, as CSV files in one folder, one file for each shard. Every later release must
 * go on reading each version that was ever written.
 */
public final class Journal {
    private static final String TITLE = "# blindfold-experiment version=1";
    private static final String COLUMNS = "hidden_percent,first_model,models,decided_by_submodels,decided_by_auto";
    private static final Pattern ROW = Pattern.compile("(\\d{1,3}),(\\d{1,9}),(\\d{1,9}),(\\d{1,9}),(\\d{1,9})");

    private final Path file;
    private final String title;
    private final Map<Design.Block, Design.Tally> all = new HashMap<>();
    private final List<String> own = new ArrayList<>();

    /** Reads what all shards have finished so far. */
    public Journal(Path folder, Design design, Shard shard) {
        file = folder.resolve("blocks-" + shard.number() + "-of-" + shard.count() + ".csv");
        title = TITLE + " models=" + design.models() + " step=" + design.step() + " states=" + design.states()
                + " agents=" + design.agents() + " actions=" + design.actions() + " seed=" + design.seed();
        try {
            Files.createDirectories(folder);
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(path -> path.getFileName().toString().matches("blocks-\\d+-of-\\d+\\.csv"))
                        .sorted()
                        .forEach(this::read);
            }
        } catch (IOException e) {
            throw new OutputError(folder.toString(), e);
        }
    }

    private void read(Path path) {
        List<String> lines = SourceText.read(path).text().lines().toList();
        if (!lines.get(0).equals(title)) {
            throw new InputError(path + " belongs to another experiment (" + lines.get(0)
                    + "); use the same options, or another --out");
        }
        for (int i = 2; i < lines.size(); i++) {
            Matcher row = ROW.matcher(lines.get(i));
            if (!row.matches()) {
                throw new InputError(path + ", line " + (i + 1) + ": expected " + COLUMNS);
            }
            int[] cells = IntStream.rangeClosed(1, row.groupCount())
                    .map(group -> Integer.parseInt(row.group(group)))
                    .toArray();
            Design.Block block = new Design.Block(cells[0], cells[1], cells[2]);
            all.put(block, new Design.Tally(block, cells[3], cells[4]));
            if (path.equals(file)) {
                own.add(lines.get(i));
            }
        }
    }

    public synchronized List<Design.Block> missing(List<Design.Block> blocks) {
        return blocks.stream().filter(block -> !all.containsKey(block)).toList();
    }

    /** Saves one more block. The file is replaced whole, so an interruption cannot damage it. */
    public synchronized void add(Design.Tally tally) {
        Design.Block block = tally.block();
        all.put(block, tally);
        own.add(block.percent() + "," + block.first() + "," + block.size() + "," + tally.submodels() + ","
                + tally.auto());
        OutputFile.write(file, title + "\n" + COLUMNS + "\n" + String.join("\n", own) + "\n");
    }

    public synchronized List<Design.Tally> tallies() {
        return List.copyOf(all.values());
    }
}
