package org.blindfold.internal.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Threshold;

/** Conditions and terms as BDDs over the current variables. */
public final class ConditionEncoder {

    private final BddManager bdds;
    private final Layout layout;
    private final Scope home;
    private final IdentityHashMap<Variable, Map<Long, Bdd>> tests = new IdentityHashMap<>();

    public ConditionEncoder(BddManager bdds, Layout layout) {
        this.bdds = bdds;
        this.layout = layout;
        this.home = bdds.innermost();
    }

    public Bdd encode(Condition condition) {
        if (condition instanceof Condition.Is is) {
            return is(is.variable(), is.code());
        }
        return bdds.scoped(() -> build(condition));
    }

    private Bdd build(Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            Linear sum = new Linear(bdds, layout, this::encode);
            return isSum(compare.left(), compare.right())
                            && sum.add(compare.left(), 1)
                            && sum.add(compare.right(), -1)
                            && sum.isLong()
                    ? sum.compare(compare.relation())
                    : term(compare.left()).compare(compare.relation(), term(compare.right()));
        }
        if (condition instanceof Condition.SameName same) {
            return sameName(same.left(), false, same.right());
        }
        if (condition instanceof Condition.Any
                && condition.operands().size() >= bdds.context().value(Threshold.TABLE_CASES)) {
            Optional<Bdd> table = Cases.encode(bdds, condition.operands(), this::encode);
            if (table.isPresent()) {
                return table.get();
            }
        }
        List<Bdd> operands = new ArrayList<>();
        for (Condition operand : condition.operands()) {
            operands.add(encode(operand));
        }
        if (condition instanceof Condition.Not) {
            return operands.get(0).not();
        }
        if (condition instanceof Condition.Odd) {
            return bdds.fold(operands, Bdd::xor);
        }
        return condition instanceof Condition.All ? bdds.all(operands) : bdds.any(operands);
    }

    Bdd is(Variable variable, long code) {
        return tests.computeIfAbsent(variable, key -> new HashMap<>())
                .computeIfAbsent(code, key -> home.adopt(layout.field(variable).is(code)));
    }

    /** {@code left}, now or after the step, has a value of the same name as {@code right} has now. */
    Bdd sameName(Variable left, boolean next, Variable right) {
        List<Bdd> cases = new ArrayList<>();
        for (int code = 0; code < left.size(); code++) {
            int other = right.code(left.valueName(code));
            if (other >= 0) {
                cases.add((next ? layout.field(left).willBe(code) : is(left, code)).and(is(right, other)));
            }
        }
        return bdds.any(cases);
    }

    /** After the step, {@code target} has the value that {@code term} has now. */
    Bdd becomes(Variable target, Term term) {
        Linear sum = new Linear(bdds, layout, this::encode);
        Bdd equal = isSum(term) && sum.add(term, 1) && sum.add(target, true, -1) && sum.isLong()
                ? sum.compare(Condition.Relation.EQUAL)
                : value(target, true).compare(Condition.Relation.EQUAL, term(term));
        return equal.and(valid(target).toNext());
    }

    private static boolean isSum(Term... terms) {
        return Arrays.stream(terms).anyMatch(term -> term instanceof Term.Chain);
    }

    private Fraction term(Term term) {
        if (term instanceof Term.Literal literal) {
            return Fraction.whole(bdds, BitVector.constant(bdds, literal.value()));
        }
        if (term instanceof Term.Value value) {
            return value(value.variable(), false);
        }
        if (term instanceof Term.Select select) {
            BitVector chosen = BitVector.constant(bdds, 0);
            for (Term.Option option : select.options()) {
                chosen = term(option.value()).numerator().where(encode(option.when()), chosen);
            }
            return Fraction.whole(bdds, chosen);
        }
        Term.Chain chain = (Term.Chain) term;
        Fraction result = term(chain.first());
        for (Term.Link link : chain.links()) {
            result = result.apply(link.operator(), term(link.operand()));
        }
        return result;
    }

    private Fraction value(Variable variable, boolean next) {
        BitVector code = BitVector.of(bdds, layout.field(variable), variable.size(), next);
        return Fraction.whole(bdds, variable.low() == 0 ? code : code.plus(BitVector.constant(bdds, variable.low())));
    }

    /** The codes that stand for values. */
    public Bdd valid(Variable variable) {
        return layout.field(variable).below(variable.size());
    }

    /** The pairs of a state and an action that the agent's protocol enables. */
    public Bdd protocol(Agent agent) {
        try (Scope scope = bdds.scope()) {
            List<Bdd> guards = new ArrayList<>();
            List<Bdd> enabled = new ArrayList<>();
            for (Agent.Permission line : agent.protocol()) {
                Bdd guard = encode(line.guard());
                guards.add(guard);
                enabled.add(guard.and(encode(Condition.among(agent.action(), line.actions()))));
            }
            enabled.add(
                    encode(Condition.among(agent.action(), agent.otherwise())).minus(bdds.any(guards)));
            return scope.export(bdds.any(enabled));
        }
    }
}
