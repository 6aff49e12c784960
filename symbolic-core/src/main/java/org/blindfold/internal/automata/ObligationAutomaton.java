package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;

/**
 * The {@link Obligations} of a formula as a generalised Büchi automaton over an {@link Alphabet}: a state says what is
 * owed from the next letter on. It lasts as long as the scope that it was made in.
 */
final class ObligationAutomaton {
    private final BddManager bdds;
    private final Scope owner;
    private final Obligations obligations;
    private final List<Field> fields;
    private final List<Bdd> expansions;
    private final List<Bdd> fulfilments;
    private final Bdd letterCube;
    private final Bdd stateCube;
    private final Bdd nothingOwed;
    private final Bdd consistent;
    private final Bdd untilCube;
    private final Bdd noUntil;
    private final Cache<Bdd, Bdd> images = new Cache<>();

    /** If {@code complemented}, each leaf stands for its complement. */
    ObligationAutomaton(BddManager bdds, Ltl formula, Alphabet alphabet, boolean complemented) {
        this.bdds = bdds;
        owner = bdds.innermost();
        IntFunction<Bdd> leaves = leaf -> complemented ? alphabet.with(leaf).not() : alphabet.with(leaf);
        obligations = new Obligations(bdds, formula, leaves, part -> Field.borrow(bdds, 2, 0), alphabet::add);
        obligations.add(formula);
        fields = obligations.fields();

        expansions = obligations.expansions();
        fulfilments = obligations.fulfilments();
        letterCube = bdds.cube(alphabet.variables());
        stateCube = bdds.cube(Field.variablesOf(fields));
        nothingOwed = obligations.nothingOwed();
        List<Ltl> safe = new ArrayList<>();
        List<Bdd> untils = new ArrayList<>();
        for (Ltl part : obligations.formulas()) {
            if (part.uses(Ltl.Kind.UNTIL)) {
                untils.add(obligations.owed(part));
            } else {
                safe.add(part);
            }
        }
        untilCube = bdds.all(untils);
        noUntil = bdds.any(untils).not();
        consistent = closedUnderImplication(formula.alternatesBelow(Ltl.Kind.RELEASE) ? obligations.formulas() : safe);
    }

    /**
     * The states that owe, with each of these formulas, all of them that it implies. Without the other states, sets that
     * differ only in redundant obligations are equal. No word is lost, as a run may owe all that is true. Breakpoints
     * need a run that stops owing untils, so for them only formulas without untils are given.
     */
    private Bdd closedUnderImplication(List<Ltl> parts) {
        Implications implications = new Implications();
        List<Bdd> rules = new ArrayList<>();
        for (Ltl premise : parts) {
            List<Bdd> implied = parts.stream()
                    .filter(conclusion -> implications.implies(premise, conclusion))
                    .map(obligations::owed)
                    .toList();
            rules.add(obligations.owed(premise).implies(bdds.all(implied)));
        }
        return bdds.all(rules);
    }

    /** The states that owe a part of the formula which has a bit, and perhaps more. */
    Bdd owing(Ltl part) {
        return obligations.owed(part).and(consistent);
    }

    /** Whether one of {@code states} owes nothing. */
    boolean isSettled(Bdd states) {
        return states.intersects(nothingOwed);
    }

    /** Those of {@code states} that owe nothing with an until in it, and those that owe more than one of these. */
    Bdd withoutUntils(Bdd states) {
        return states.andExists(noUntil, untilCube);
    }

    /** The successors of {@code states}, as a function of the letter. */
    private Bdd image(Bdd states) {
        return images.get(states, () -> {
            owner.adopt(states);
            try (Scope scope = bdds.scope()) {
                // An obligation that the states leave open can be dropped, so its expansion constrains nothing.
                BitSet support = states.support();
                Bdd product = states;
                for (int i = fields.size() - 1; i >= 0; i--) {
                    if (support.get(fields.get(i).variable(0))) {
                        product = product.andExists(
                                expansions.get(i), fields.get(i).bit(0));
                    }
                }
                return owner.adopt(scope.export(product.toCurrent().and(consistent)));
            }
        });
    }

    /** Reads one letter, and notes which other letters would have given the same answers. */
    final class Reading implements SafraTree.Letter {
        private final Bdd letter;
        private Bdd alike = bdds.full();

        Reading(Bdd letter) {
            this.letter = letter;
        }

        Bdd alike() {
            return alike;
        }

        @Override
        public int acceptanceSets() {
            return fulfilments.size();
        }

        @Override
        public Bdd successors(Bdd states) {
            return read(image(states));
        }

        @Override
        public Bdd acceptingSuccessors(Bdd states, int set) {
            return read(image(states).and(fulfilments.get(set)));
        }

        private Bdd read(Bdd byLetter) {
            Bdd answer = byLetter.andExists(letter, letterCube);
            alike = alike.minus(byLetter.xor(answer).exists(stateCube));
            return answer;
        }
    }
}
