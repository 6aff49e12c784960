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

    private final Argument<String> out =
            usage.required("-o --out=FOLDER", "Where the blocks, summary.csv and summary.svg go.");
    private final Argument<Integer> models =
            usage.value("--models=N", 10_000, "Games for each share (default: 10000).");
    private final Argument<Integer> step =
            usage.value("--step=PERCENT", 10, "The distance between shares (default: 10).");
    private final GameOptions options = new GameOptions(usage);
    private final SplitOptions split = new SplitOptions(usage);

    ExperimentCommand(Terminal terminal) {
        super(
                terminal,
                "Measure the share of random games that submodels and auto decide, as imperfect information grows."
                        + " Run it again to resume, or to merge the shards in one folder.",
                "  blindfold experiment --out results --jobs 2",
                "  blindfold experiment --out results --shard 3/8");
    }

    @Override
    Exit run() {
        Path folder = Path.of(out.get());
        RandomGame game = options.game(0);
        int games = between("--models", models.get(), 1, MOST_MODELS);
        int distance = between("--step", step.get(), 1, 100);
        Design design = new Design(games, distance, game.states(), game.agents(), game.actions(), options.seed());
        Journal journal = new Journal(folder, design, split.shard());
        Path table = folder.resolve("summary.csv");
        Path chart = folder.resolve("summary.svg");
        Overwriting.protectModels(List.of(), List.of(table, chart));
        List<Design.Block> mine = split.shard().of(design.blocks());
        List<Design.Block> left = journal.missing(mine);
        AtomicInteger done = new AtomicInteger(mine.size() - left.size());
        showProgress(done.get(), mine.size());
        Jobs.run(left.size(), split.jobs(), index -> {
            journal.add(design.run(left.get(index)));
            showProgress(done.incrementAndGet(), mine.size());
        });
        // Other shards may have finished meanwhile.
        Journal merged = new Journal(folder, design, split.shard());
        int missing = merged.missing(design.blocks()).size();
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
