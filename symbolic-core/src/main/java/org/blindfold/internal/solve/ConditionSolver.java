package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.blindfold.internal.automata.Acceptance;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.tuning.Heuristic;

/**
 * Solves a game with an Emerson-Lei condition exactly, and adds no memory to its positions. It is the recursion of
 * McNaughton (1993) and Zielonka (1998), led by the condition as it reads in each subgame. For Büchi and GR(1) conditions
 * that is their usual nested fixpoint. For Streett and Rabin conditions it may branch at every pair, so a polynomial
 * fixpoint first takes what is won by answering requests. A solver lasts as long as the scope that it was made in.
 */
final class ConditionSolver {
    private final Arena arena;
    private final BddManager bdds;
    private final Scope owner;
    private final Map<Question, Bdd> answers = new HashMap<>();

    private enum Side {
        PLAYER,
        OPPONENT;

        Side other() {
            return this == PLAYER ? OPPONENT : PLAYER;
        }
    }

    /**
     * What is left when attractors are taken away. A step out of {@code region} wins for the player if it is into
     * {@code exits}, and otherwise for the opponent. Neither can force such a win, so both have to stay.
     */
    private record Subgame(Bdd region, Bdd exits) {
        Subgame without(Side side, Bdd attractor) {
            return new Subgame(region.minus(attractor), side == Side.PLAYER ? exits.or(attractor) : exits);
        }
    }

    private record Question(Side side, Acceptance objective, Subgame game) {}

    /** Some positions that one side wins, and all from which it can force them. */
    private record Share(Side winner, Bdd attractor) {}

    ConditionSolver(Arena arena) {
        this.arena = arena;
        this.bdds = arena.bdds();
        owner = bdds.innermost();
    }

    /**
     * The part of {@code region} that the player wins, if leaving it wins in {@code exits} and loses elsewhere. What is
     * taken away is decided for good, so this stops once none of {@code care} is left.
     */
    Truth winning(Acceptance condition, Bdd region, Bdd exits, Bdd care) {
        try (Scope scope = bdds.scope()) {
            Subgame game = new Subgame(region, exits);
            for (Side side : Side.values()) {
                game = game.region.intersects(care) ? game.without(side, attract(side, game, bdds.empty())) : game;
            }
            for (; game.region.intersects(care); scope.keepOnly(game.region, game.exits)) {
                Share share = decide(Side.PLAYER, condition.within(game.region), game);
                game = game.without(share.winner, share.attractor);
            }
            Bdd won = region.and(game.exits);
            return new Truth(scope.export(won), scope.export(won.or(game.region)));
        }
    }

    /** Where {@code side} achieves {@code objective}. Each round takes away a part that one side wins, with its attractor. */
    private Bdd won(Side side, Acceptance objective, Subgame whole) {
        Bdd won = answers.isEmpty() ? null : answers.get(new Question(side, objective, whole));
        if (won != null) {
            return won;
        }
        try (Scope scope = bdds.scope()) {
            won = bdds.empty();
            boolean branched = false;
            for (Subgame game = whole; !game.region.isEmpty(); scope.keepOnly(won, game.region, game.exits)) {
                Acceptance here = objective.within(game.region);
                branched |= branches(here.sufficientSets().isPresent() ? here : here.negated());
                Share share = decide(side, here, game);
                won = share.winner == side ? won.or(share.attractor) : won;
                game = game.without(share.winner, share.attractor);
            }
            if (branched) {
                // The same subgame comes up for every order in which its sets can be taken away.
                answers.put(
                        new Question(side, objective, new Subgame(owner.adopt(whole.region), owner.adopt(whole.exits))),
                        owner.adopt(won));
            }
            return scope.export(won);
        }
    }

    /**
     * Some part of the game with its winner. Whatever the other side wins while keeping the play from one of the
     * sufficient sets, it wins outright. If there is no such part, {@code side} wins everywhere: it heads for each set
     * in turn, and either meets them all for ever or stays in a subgame that it wins.
     */
    private Share decide(Side side, Acceptance aim, Subgame whole) {
        if (aim.sufficientSets().isEmpty()) {
            // The other side wins the plays that meet every set again and again, and so has something to aim at.
            return decide(side.other(), aim.negated(), whole);
        }
        Bdd answered = branches(aim) && bdds.context().fires(Heuristic.ANSWERING)
                ? wonByAnswering(side, aim, whole)
                : bdds.empty();
        if (!answered.isEmpty()) {
            return new Share(side, attract(side, whole, answered));
        }
        Subgame game = whole;
        for (Bdd set : aim.sufficientSets().orElseThrow()) {
            Subgame apart = game.without(side, attract(side, game, set));
            Bdd lost = apart.region.minus(won(side, aim, apart));
            if (!lost.isEmpty()) {
                game = game.without(side.other(), attract(side.other(), game, lost));
            }
        }
        return game.region.equals(whole.region)
                ? new Share(side, whole.region)
                : new Share(side.other(), whole.region.minus(game.region));
    }

    /** The alternative of {@code aim} that its sufficient sets are for. */
    private static Acceptance main(Acceptance aim) {
        Optional<List<Bdd>> sets = aim.sufficientSets();
        return aim.kind() != Acceptance.Kind.ANY
                ? aim
                : aim.operands().stream()
                        .filter(operand -> operand.sufficientSets().equals(sets))
                        .findFirst()
                        .orElseThrow();
    }

    /** Whether several sets are aimed at, and missing one need not be the end of the others. */
    private static boolean branches(Acceptance aim) {
        return aim.sufficientSets().orElseThrow().size() > 1 && main(aim).avoidsAny();
    }

    /**
     * A part of the game that {@code side} wins by a queue of the sets that it wants to meet. It heads for the first one
     * that it can force, short of winning by another alternative of {@code aim}, and a set that is met goes to the back.
     * The sets that are met finitely often end up in front; if the first of them that could be forced infinitely often
     * existed, it would be pursued for ever and another alternative would hold. So a set recurs if the chance to force
     * it does. This is the greatest subgame in which that suffices for every play.
     */
    private Bdd wonByAnswering(Side side, Acceptance aim, Subgame whole) {
        Acceptance main = main(aim);
        List<Acceptance> others = new ArrayList<>(aim.kind() == Acceptance.Kind.ANY ? aim.operands() : List.of());
        others.remove(main);
        try (Scope scope = bdds.scope()) {
            for (Subgame game = whole; ; scope.keepOnly(game.region, game.exits)) {
                Subgame current = game;
                Bdd risk = risk(main, game.region, set -> {
                    Subgame apart = current.without(side, attract(side, current, set));
                    return others.isEmpty() ? apart.region : apart.region.minus(won(side, aim.with(others), apart));
                });
                if (risk.isEmpty()) {
                    return scope.export(game.region);
                }
                game = game.without(side.other(), attract(side.other(), game, risk));
            }
        }
    }

    /**
     * Positions such that the queue meets {@code objective} on every play that visits them finitely often.
     *
     * @param outOfReach for a set, the positions at which there is no chance to force it
     */
    private Bdd risk(Acceptance objective, Bdd region, UnaryOperator<Bdd> outOfReach) {
        if (!objective.isJunction()) {
            return objective.avoidsAny() ? region.and(objective.set()) : outOfReach.apply(objective.set());
        }
        if (objective.kind() == Acceptance.Kind.ALL) {
            return bdds.any(objective.operands(), operand -> risk(operand, region, outOfReach));
        }
        // An alternative that avoids nothing is met as soon as one position outside its risk recurs. If none does, the
        // play ends up inside all of those risks, and it is enough that it shuns there the risk of one other
        // alternative.
        List<Bdd> shared = new ArrayList<>(List.of(region));
        List<Bdd> choices = new ArrayList<>();
        objective
                .operands()
                .forEach(operand -> (operand.avoidsAny() ? choices : shared).add(risk(operand, region, outOfReach)));
        Bdd inside = bdds.all(shared);
        Bdd unanswered = choices.stream().allMatch(inside::intersects) ? recurrent(inside) : inside;
        return choices.stream()
                .map(unanswered::and)
                .reduce((best, next) -> best.contains(next) ? next : best)
                .orElse(unanswered);
    }

    /** The greatest part of {@code positions} that is entered from itself. A play that ends up in them ends up in that. */
    private Bdd recurrent(Bdd positions) {
        try (Scope scope = bdds.scope()) {
            for (Bdd kept = positions; ; scope.keepOnly(kept)) {
                Bdd entered = kept.and(arena.post(kept));
                if (entered.equals(kept)) {
                    return scope.export(kept);
                }
                kept = entered;
            }
        }
    }

    /** The positions from which {@code side} can force {@code target}, or a step out that it wins. */
    private Bdd attract(Side side, Subgame game, Bdd target) {
        try (Scope scope = bdds.scope()) {
            Bdd rest = game.region.minus(target);
            return scope.export(
                    side == Side.PLAYER
                            ? game.region.and(arena.attractor().forPlayer(game.exits.or(game.region.and(target)), rest))
                            : game.region.minus(
                                    arena.attractor().againstPlayer(game.exits.or(rest), rest, kept -> false)));
        }
    }
}
