package org.blindfold.internal.evaluate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;
import org.jspecify.annotations.Nullable;

/** What is known so far about one modal sub-formula, and why. Bounds only ever tighten. */
public final class Findings {
    private final Scope owner;
    private final List<Proof> proofs = new ArrayList<>();
    private final List<Proof> refutations = new ArrayList<>();
    private final Set<Technique> tried = new LinkedHashSet<>();
    private final Map<Evaluator.Depth, Bdd> examined = new EnumMap<>(Evaluator.Depth.class);
    private Bdd low;
    private Bdd high;

    /**
     * The states that one argument decided, and for a strategic formula that holds, how to play.
     *
     * @param visited the states that the strategy's plays meet while they matter, if that is known
     */
    public record Proof(
            Bdd states,
            Reason reason,
            @Nullable Plan plan,
            @Nullable Bdd visited) {}

    Findings(Bdd states, Scope owner) {
        this.owner = owner;
        low = states.manager().empty();
        high = states;
    }

    public Truth truth() {
        return new Truth(low, high);
    }

    /** The arguments for the states in which the formula has the given value. */
    public List<Proof> proofs(boolean value) {
        return value ? proofs : refutations;
    }

    /** The searches that were run. */
    public Set<Technique> tried() {
        return tried;
    }

    /** Keeps {@code bdd} as long as these findings. */
    public Bdd keep(Bdd bdd) {
        return owner.adopt(bdd);
    }

    public void prove(Bdd states, Reason reason, @Nullable Plan plan) {
        prove(new Proof(states, reason, plan, null));
    }

    public void prove(Proof proof) {
        Reason reason = proof.reason;
        Bdd fresh = proof.states.minus(low);
        if (!high.contains(fresh)) {
            throw new IllegalStateException("a lower bound exceeds an upper bound: " + reason.inWords());
        }
        if (!fresh.isEmpty()) {
            proofs.add(kept(proof, fresh));
            low = keep(low.or(fresh));
        }
    }

    /** Lets another argument stand for states that are proved already. No bound moves. */
    public void restate(Proof proof) {
        Bdd states = proof.states.and(low);
        if (!states.isEmpty()) {
            proofs.replaceAll(old -> old.states.intersects(states) ? kept(old, old.states.minus(states)) : old);
            proofs.removeIf(old -> old.states.isEmpty());
            proofs.add(0, kept(proof, states));
        }
    }

    private Proof kept(Proof proof, Bdd states) {
        return new Proof(keep(states), proof.reason, proof.plan, proof.visited == null ? null : keep(proof.visited));
    }

    /** A copy of {@code win} that lasts as long as these findings, with its controllers only if {@code playable}. */
    public Finding.Win keep(Finding.Win win, boolean playable) {
        List<Controller> controllers = playable ? win.controllers().get() : List.of();
        controllers.forEach(controller -> controller.keepIn(owner));
        return new Finding.Win(win.reason(), keep(win.states()), keep(win.visited()), () -> controllers);
    }

    public void refute(Bdd states, Reason reason) {
        Bdd fresh = states.and(high);
        if (fresh.intersects(low)) {
            throw new IllegalStateException("an upper bound is below a lower bound: " + reason.inWords());
        }
        if (!fresh.isEmpty()) {
            refutations.add(new Proof(keep(fresh), reason, null, null));
            high = keep(high.minus(fresh));
        }
    }

    /** Refutes everywhere outside {@code possible}. */
    public void limit(Bdd possible, Reason reason) {
        refute(high.minus(possible), reason);
    }

    /** The part of {@code care} that is open and has not been worked on at this depth. */
    Bdd pending(Bdd care, Evaluator.Depth depth) {
        return care.and(high)
                .minus(low)
                .minus(examined.getOrDefault(depth, care.manager().empty()));
    }

    /** Notes that more work at this depth would not decide {@code states}. */
    public void markExamined(Bdd states, Evaluator.Depth depth) {
        examined.put(
                depth,
                keep(states.or(examined.getOrDefault(depth, states.manager().empty()))));
    }
}
