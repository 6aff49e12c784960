package org.blindfold.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.blindfold.internal.experiment.Design;
import org.blindfold.internal.experiment.Journal;
import org.blindfold.internal.experiment.Summary;
import org.blindfold.internal.generate.RandomGame;
import org.blindfold.internal.run.Jobs;
import org.blindfold.internal.run.OutputFile;
import org.blindfold.internal.run.Overwriting;

/** The command {@code experiment}. */
final class ExperimentCommand extends Subcommand {
    private static final int BAR_WIDTH = 40;
    private static final int MOST_MODELS = 10_000_000;

    private Path folder = Path.of("");
    private int models = 10_000;
    private int step = 10;
    private final GameOptions options;
    private final SplitOptions split;

    ExperimentCommand(Terminal terminal) {
        super(
                terminal,
                new Usage(
                        "Measure the share of random games that submodels and auto decide, as imperfect information grows."
                                + " Run it again to resume, or to merge the shards in one folder.",
                        "  blindfold experiment --out results --jobs 2",
                        "  blindfold experiment --out results --shard 3/8"));
        usage.required(
                "-o --out=FOLDER",
                "Where the blocks, summary.csv and summary.svg go.",
                value -> folder = Path.of(value));
        usage.value("--models=N", Integer.class, "Games for each share (default: 10000).", value -> models = value);
        usage.value(
                "--step=PERCENT", Integer.class, "The distance between shares (default: 10).", value -> step = value);
        options = new GameOptions(usage);
        split = new SplitOptions(usage);
    }

    @Override
    Exit run() {
        RandomGame game = options.game(0);
        Design design = new Design(
                between("--models", models, 1, MOST_MODELS),
                between("--step", step, 1, 100),
                game.states(),
                game.agents(),
                game.actions(),
                options.seed());
        Journal journal = new Journal(folder, design, split.shard());
        Path table = folder.resolve("summary.csv");
        Path chart = folder.resolve("summary.svg");
        Overwriting.protectModels(List.of(), List.of(table, chart));
        List<Design.Block> mine = split.shard().of(design.blocks());
        List<Design.Block> left =
                mine.stream().filter(block -> !journal.has(block)).toList();
        AtomicInteger done = new AtomicInteger(mine.size() - left.size());
        showProgress(done.get(), mine.size());
        Jobs.run(left.size(), split.jobs(), index -> {
            journal.add(design.run(left.get(index)));
            showProgress(done.incrementAndGet(), mine.size());
        });
        // Other shards may have finished meanwhile.
        Journal merged = new Journal(folder, design, split.shard());
        long missing =
                design.blocks().stream().filter(block -> !merged.has(block)).count();
        if (missing > 0) {
            terminal.warn("this shard is done; " + missing + " blocks of other shards are not in " + folder + " yet");
            return Exit.OK;
        }
        Summary summary = new Summary(merged.tallies());
        OutputFile.write(table, summary.csv());
        OutputFile.write(chart, summary.svg());
        terminal.print(summary.csv());
        return Exit.OK;
    }

    private void showProgress(int done, int total) {
        int filled = BAR_WIDTH * done / Math.max(1, total);
        terminal.status(
                "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + done + " of " + total + " blocks");
    }
}
