package org.blindfold.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.generate.Generated;
import org.blindfold.internal.generate.RandomGame;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.tuning.Tuning;
import org.blindfold.internal.work.Context;

/**
 * What an experiment measures. Each share of imperfect information, from 0 to 100 percent, gets the same games with
 * different classes.
 *
 * @param models for each share
 * @param step between the shares, in percent
 */
public record Design(int models, int step, int states, int agents, int actions, long seed) {
    private static final int BLOCK = 100;

    /** The games {@code first..first+size-1} at one share: the unit that is run, saved and resumed. */
    public record Block(int percent, int first, int size) {}

    /** How many of a block's games each method decided. */
    public record Tally(Block block, int submodels, int auto) {}

    /** Ordered so that every run of blocks has all the shares, whose costs differ. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (int first = 0; first < models; first += BLOCK) {
            for (int percent = 0; percent < 100 + step; percent += step) {
                blocks.add(new Block(Math.min(percent, 100), first, Math.min(BLOCK, models - first)));
            }
        }
        return blocks;
    }

    public Tally run(Block block) {
        RandomGame games = new RandomGame(states, agents, actions, block.percent);
        int submodels = 0;
        int auto = 0;
        Settings paper = Settings.of(Settings.Semantics.PERFECT_RECALL, Settings.Method.SUBMODELS);
        for (int index = block.first; index < block.first + block.size; index++) {
            Generated game = games.generate((seed << Integer.SIZE) + index);
            try (BddManager bdds =
                    Backend.JAVA.open(true, Resources.DEFAULT.memoryBytes(), new Context(Tuning.DEFAULT))) {
                Checker checker = new Checker(bdds, game.translated());
                Verdict byPaper = checker.check(game.formulas().get(0), paper).verdict();
                Verdict byAuto =
                        checker.check(game.formulas().get(0), Settings.DEFAULT).verdict();
                if (byPaper != Verdict.UNKNOWN && byPaper != byAuto) {
                    throw new IllegalStateException("the methods disagree on game " + index + " of " + block);
                }
                submodels += byPaper == Verdict.UNKNOWN ? 0 : 1;
                auto += byAuto == Verdict.UNKNOWN ? 0 : 1;
            }
        }
        return new Tally(block, submodels, auto);
    }
}
