package org.blindfold.internal.cli;

import org.blindfold.internal.generate.RandomGame;
import org.blindfold.internal.input.InputError;

/** The options that shape random games. */
final class GameOptions {
    private static final int MOST_STATES = 100_000;
    private static final int MOST_AGENTS = 100;
    private static final int MOST_ACTIONS = 20;
    private static final long MOST_ENTRIES = 5_000_000;

    private int states = 10;
    private int agents = 3;
    private int actions = 2;
    private long seed = 1;

    GameOptions(Usage usage) {
        usage.value("--states=N", Integer.class, "States of a random game (default: 10).", value -> states = value);
        usage.value("--agents=N", Integer.class, "Agents of a random game (default: 3).", value -> agents = value);
        usage.value(
                "--actions=N",
                Integer.class,
                "Actions of each agent in a random game (default: 2).",
                value -> actions = value);
        usage.value("--seed=N", Long.class, "The same seed gives the same models (default: 1).", value -> seed = value);
    }

    RandomGame game(int hiddenPercent) {
        RandomGame game = new RandomGame(
                Subcommand.between("--states", states, 1, MOST_STATES),
                Subcommand.between("--agents", agents, 1, MOST_AGENTS),
                Subcommand.between("--actions", actions, 1, MOST_ACTIONS),
                hiddenPercent);
        requireWritable((long) states * actions * actions * agents);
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
        return seed;
    }
}
