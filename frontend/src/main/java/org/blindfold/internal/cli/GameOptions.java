package org.blindfold.internal.cli;

import org.blindfold.internal.generate.RandomGame;
import org.blindfold.internal.input.InputError;

/** The options that shape random games. */
final class GameOptions {
    private static final int MOST_STATES = 100_000;
    private static final int MOST_AGENTS = 100;
    private static final int MOST_ACTIONS = 20;
    private static final long MOST_ENTRIES = 5_000_000;

    private final Argument<Integer> states;
    private final Argument<Integer> agents;
    private final Argument<Integer> actions;
    private final Argument<Long> seed;

    GameOptions(Usage usage) {
        states = usage.value("--states=N", 10, "States of a random game (default: 10).");
        agents = usage.value("--agents=N", 3, "Agents of a random game (default: 3).");
        actions = usage.value("--actions=N", 2, "Actions of each agent in a random game (default: 2).");
        seed = usage.value("--seed=N", 1L, "The same seed gives the same models (default: 1).");
    }

    RandomGame game(int hiddenPercent) {
        RandomGame game = new RandomGame(
                Subcommand.between("--states", states.get(), 1, MOST_STATES),
                Subcommand.between("--agents", agents.get(), 1, MOST_AGENTS),
                Subcommand.between("--actions", actions.get(), 1, MOST_ACTIONS),
                hiddenPercent);
        requireWritable((long) states.get() * actions.get() * actions.get() * agents.get());
        return game;
    }

    /** Refuses a model with so many entries in its joint actions that it could not be read back. */
    static void requireWritable(long entries) {
        if (entries > MOST_ENTRIES) {
            throw new InputError("this model would have about " + entries
                    + " entries in its joint actions; the limit is " + MOST_ENTRIES);
        }
    }

    long seed() {
        return seed.get();
    }
}
