package org.blindfold.internal.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blindfold.internal.expand.Ratio;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.typing.Declarations;
import org.blindfold.internal.typing.Effects;
import org.blindfold.internal.typing.Guarded;
import org.blindfold.internal.typing.Logic;
import org.blindfold.internal.typing.Sizes;
import org.blindfold.internal.typing.Span;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites what plain ISPL cannot say as a distinction of cases: counts, remainders, and numbers chosen by an index. A
 * term becomes a list of plain terms whose conditions exclude each other and cover every state. The result is equivalent,
 * but may be far larger, so it has a limit.
 */
final class CaseSplitting {
    /** MCMAS crashes on some equations between variables in InitStates, so those with few values are listed. */
    private static final int MOST_LISTED_PAIRS = 64;

    private final Sizes sizes = new Sizes();
    private final Set<Variable> hidden;
    private long left = Limits.CASES;

    /** Whether only tests of one variable for one value may remain, as in MCMAS's InitStates. */
    private boolean equalitiesOnly;

    /**
     * MCMAS also needs the operands of {@code ^}, and the value of a Boolean, to be made of Boolean variables. It lets
     * other agents read the {@code hidden} variables of the Environment in conditions, but not in assignments.
     */
    private CaseSplitting(Set<Variable> hidden) {
        this.hidden = hidden;
    }

    static Model forMcmas(Model model) {
        Set<Variable> hidden = new HashSet<>(model.variables());
        hidden.removeIf(variable -> !PlainModel.owner(variable).equals(Declarations.ENVIRONMENT));
        hidden.removeAll(PlainModel.obsvars(model));
        return new CaseSplitting(hidden).model(model);
    }

    private Model model(Model model) {
        List<Agent> agents = new ArrayList<>();
        for (Agent agent : model.agents()) {
            List<Agent.Permission> protocol = agent.protocol().stream()
                    .map(line -> new Agent.Permission(whole(line.guard()), line.actions()))
                    .toList();
            agents.add(new Agent(agent.name(), agent.action(), agent.sight(), protocol, agent.otherwise()));
        }
        List<Update> updates = model.updates().stream()
                .map(update -> new Update(
                        update.variables(),
                        update.lines().stream().flatMap(this::lines).toList()))
                .toList();
        Map<String, Condition> labels = new LinkedHashMap<>();
        model.labels().forEach((name, condition) -> labels.put(name, whole(condition)));
        equalitiesOnly = true;
        return new Model(
                model.variables(), agents, updates, whole(model.initial()), labels, model.groups(), model.fairness());
    }

    private void spend(long parts) {
        Limits.stopIfInterrupted();
        left -= Math.max(0, parts);
        if (left < 0) {
            throw new InputError(
                    "without count, sum, % and varying indices, this model takes more tests than the limit of "
                            + Limits.CASES);
        }
    }

    private Condition whole(Condition condition) {
        Condition plain = condition(condition);
        spend(sizes.of(plain) - sizes.of(condition));
        return plain;
    }

    private Stream<Update.Line> lines(Update.Line line) {
        List<Assignment> common = new ArrayList<>();
        List<Guarded<List<Assignment>>> variants = List.of(new Guarded<>(whole(line.guard()), List.of()));
        for (Assignment assignment : line.assignments()) {
            List<Guarded<Assignment>> options = options(assignment);
            if (options.size() == 1) {
                common.add(options.get(0).value());
                continue;
            }
            List<Guarded<List<Assignment>>> longer = new ArrayList<>();
            for (Guarded<List<Assignment>> variant : variants) {
                for (Guarded<Assignment> option : options) {
                    Condition when = Logic.and(variant.when(), option.when());
                    spend(sizes.of(when) + line.assignments().size());
                    longer.add(new Guarded<>(when, Effects.followedBy(variant.value(), option.value())));
                }
            }
            variants = longer;
        }
        return variants.stream()
                .map(variant -> new Update.Line(
                        variant.when(),
                        Stream.concat(common.stream(), variant.value().stream()).toList(),
                        line.sourceLine()));
    }

    private List<Guarded<Assignment>> options(Assignment assignment) {
        Variable target = assignment.target();
        Predicate<Variable> unreadable = variable ->
                hidden.contains(variable) && !PlainModel.owner(target).equals(Declarations.ENVIRONMENT);
        if (assignment instanceof Assignment.Copy copy && unreadable.test(copy.source())) {
            return target.values().stream()
                    .map(value -> new Guarded<Assignment>(
                            Condition.is(copy.source(), value), new Assignment.Fixed(target, target.code(value))))
                    .toList();
        }
        if (assignment instanceof Assignment.Logical logical) {
            Condition value = whole(logical.value());
            List<Variable> read = new ArrayList<>();
            Condition.forEachVariable(value, read::add);
            return isBits(value) && read.stream().noneMatch(unreadable)
                    ? Guarded.always(Effects.logical(target, value))
                    : List.of(
                            new Guarded<>(value, new Assignment.Fixed(target, 1)),
                            new Guarded<>(Logic.not(value), new Assignment.Fixed(target, 0)));
        }
        if (assignment instanceof Assignment.Arithmetic arithmetic && !Effects.isOverflow(assignment)) {
            return Guarded.map(pieces(arithmetic.value(), 0, unreadable), piece -> assignment(target, piece));
        }
        return Guarded.always(assignment);
    }

    /** MCMAS refuses an assignment whose value is never in range. */
    private static Assignment assignment(Variable target, Term value) {
        Span span = Span.of(value);
        boolean never = span == null
                ? constant(value) != null
                : span.high().compareTo(BigInteger.valueOf(target.low())) < 0
                        || span.low().compareTo(BigInteger.valueOf(target.high())) > 0;
        return never ? Effects.overflow(target) : Effects.arithmetic(target, value);
    }

    private static boolean isBits(Condition condition) {
        if (condition instanceof Condition.Atomic) {
            return condition instanceof Condition.Is is && is.variable().type() == Variable.Type.BOOLEAN;
        }
        return condition.operands().stream().allMatch(CaseSplitting::isBits);
    }

    private Condition condition(Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            return compare(compare);
        }
        if (equalitiesOnly && condition instanceof Condition.SameName same) {
            spend(same.left().size());
            return Logic.any(same.left().values().stream()
                    .filter(value -> same.right().code(value) >= 0)
                    .map(value -> Logic.and(Condition.is(same.left(), value), Condition.is(same.right(), value)))
                    .toList());
        }
        if (condition instanceof Condition.Atomic) {
            return condition;
        }
        List<Condition> operands = new ArrayList<>(condition.operands());
        operands.replaceAll(this::condition);
        return condition instanceof Condition.Odd ? odd(operands) : Logic.like(condition, operands);
    }

    private Condition odd(List<Condition> operands) {
        spend(operands.stream().mapToLong(sizes::of).sum());
        if (operands.size() == 1 || (!equalitiesOnly && operands.stream().allMatch(CaseSplitting::isBits))) {
            return Logic.odd(operands);
        }
        Condition first = odd(operands.subList(0, operands.size() / 2));
        Condition second = odd(operands.subList(operands.size() / 2, operands.size()));
        return Logic.or(Logic.and(first, Logic.not(second)), Logic.and(Logic.not(first), second));
    }

    /** Lists the cases in which it holds, or those in which it fails, whichever are shorter. */
    private Condition compare(Condition.Compare compare) {
        Condition.Relation relation = compare.relation();
        if (equalitiesOnly && compare.left() instanceof Term.Value value) {
            if (compare.right() instanceof Term.Literal literal) {
                return among(value.variable(), relation, literal.value());
            }
            if (compare.right() instanceof Term.Value other
                    && relation == Condition.Relation.EQUAL
                    && Math.max(value.variable().size(), other.variable().size()) > MOST_LISTED_PAIRS) {
                return compare;
            }
        }
        List<Condition> holds = new ArrayList<>();
        List<Condition> fails = new ArrayList<>();
        List<Guarded<Term>> rights = pieces(compare.right(), 0, variable -> equalitiesOnly);
        for (Guarded<Term> first : pieces(compare.left(), 0, variable -> equalitiesOnly)) {
            spend(rights.size() - 1);
            for (Guarded<Term> second : rights) {
                Condition test = plain(relation, first.value(), second.value());
                holds.add(Logic.all(List.of(first.when(), second.when(), test)));
                fails.add(Logic.all(List.of(first.when(), second.when(), Logic.not(test))));
            }
        }
        Condition positive = Logic.any(holds);
        Condition negative = Logic.any(fails);
        return sizes.of(positive) <= sizes.of(negative) ? positive : Logic.not(negative);
    }

    private Condition plain(Condition.Relation relation, Term first, Term second) {
        Ratio one = constant(first);
        Ratio other = constant(second);
        if (one != null && other != null) {
            return Logic.of(relation.holds(one.compare(other)));
        }
        if (equalitiesOnly) {
            throw new InputError(
                    "MCMAS's InitStates cannot express a division by zero, or a result wider than 32 bits");
        }
        return Logic.compare(relation, first, second);
    }

    /** The values on the shorter side of {@code bound}, which is in range, and the bound itself. */
    private Condition among(Variable variable, Condition.Relation relation, long bound) {
        long code = bound - variable.low();
        int near = 2 * code < variable.size() ? -1 : 1;
        boolean far = relation.holds(-near);
        List<Condition> exceptions = new ArrayList<>();
        if (relation.holds(0) != far) {
            exceptions.add(new Condition.Is(variable, code));
        }
        for (long other = code + near;
                relation.holds(near) != far && other >= 0 && other < variable.size();
                other += near) {
            spend(1);
            exceptions.add(new Condition.Is(variable, other));
        }
        return far ? Logic.not(Logic.any(exceptions)) : Logic.any(exceptions);
    }

    private static @Nullable Ratio constant(Term term) {
        if (!(term instanceof Term.Chain chain)) {
            return term instanceof Term.Literal literal ? Ratio.of(literal.value()) : null;
        }
        Ratio value = constant(chain.first());
        for (Term.Link link : chain.links()) {
            Ratio operand = value == null ? null : constant(link.operand());
            value = value == null || operand == null ? null : value.apply(link.operator(), operand);
        }
        return value;
    }

    /** With a {@code modulus} above 0, the pieces are only congruent to the term. Variables that are {@code listed} are replaced by their values. */
    private List<Guarded<Term>> pieces(Term term, long modulus, Predicate<Variable> listed) {
        List<Guarded<Term>> pieces = new ArrayList<>();
        if (term instanceof Term.Chain chain) {
            return chain(chain, modulus, listed);
        } else if (term instanceof Term.Select select) {
            List<Condition> chosen = new ArrayList<>();
            for (Term.Option option : select.options()) {
                Condition when = condition(option.when());
                chosen.add(when);
                pieces(option.value(), modulus, listed)
                        .forEach(piece -> pieces.add(new Guarded<>(Logic.and(when, piece.when()), piece.value())));
            }
            pieces.add(new Guarded<>(Logic.not(Logic.any(chosen)), new Term.Literal(0)));
        } else if (term instanceof Term.Value value && listed.test(value.variable())) {
            Variable variable = value.variable();
            spend(variable.size());
            for (long code = 0; code < variable.size(); code++) {
                pieces.add(new Guarded<>(new Condition.Is(variable, code), new Term.Literal(variable.low() + code)));
            }
        } else {
            pieces.add(new Guarded<>(Condition.TRUE, term));
        }
        return merged(pieces, modulus);
    }

    private List<Guarded<Term>> chain(Term.Chain chain, long modulus, Predicate<Variable> listed) {
        boolean remainder = chain.links().get(0).operator() == '%';
        List<Guarded<Term>> result = remainder
                ? merged(remainder(chain.first(), chain.links().get(0).operand(), listed), modulus)
                : pieces(chain.first(), modulus, listed);
        // Links without cases stay in one flat chain.
        List<Term.Link> waiting = new ArrayList<>();
        for (Term.Link link :
                chain.links().subList(remainder ? 1 : 0, chain.links().size())) {
            List<Guarded<Term>> operand = pieces(link.operand(), modulus, listed);
            if (operand.size() == 1) {
                waiting.add(new Term.Link(link.operator(), operand.get(0).value()));
            } else {
                result = combined(followedBy(result, waiting, modulus), link.operator(), operand, modulus);
                waiting.clear();
            }
        }
        return followedBy(result, waiting, modulus);
    }

    private List<Guarded<Term>> followedBy(List<Guarded<Term>> pieces, List<Term.Link> links, long modulus) {
        spend((pieces.size() - 1L) * links.size());
        List<Term.Link> fixed = List.copyOf(links);
        return links.isEmpty() ? pieces : merged(Guarded.map(pieces, piece -> chained(piece, fixed)), modulus);
    }

    private static Term chained(Term first, List<Term.Link> links) {
        Term chain = new Term.Chain(first, links);
        Ratio value = constant(chain);
        return value != null && value.isWhole() ? new Term.Literal(value.top()) : chain;
    }

    private List<Guarded<Term>> combined(
            List<Guarded<Term>> lefts, char operator, List<Guarded<Term>> rights, long modulus) {
        if (modulus == 2 && operator == '+' && isParity(lefts) && isParity(rights)) {
            Condition odd = odd(List.of(lefts.get(1).when(), rights.get(1).when()));
            return List.of(new Guarded<>(Logic.not(odd), new Term.Literal(0)), new Guarded<>(odd, new Term.Literal(1)));
        }
        spend((long) lefts.size() * rights.size());
        List<Guarded<List<Term.Link>>> links = Guarded.map(rights, right -> List.of(new Term.Link(operator, right)));
        return merged(Guarded.split(lefts, first -> Guarded.map(links, link -> chained(first, link))), modulus);
    }

    private static boolean isParity(List<Guarded<Term>> pieces) {
        return pieces.stream().map(Guarded::value).toList().equals(List.of(new Term.Literal(0), new Term.Literal(1)));
    }

    /** One case for each divisor and quotient. */
    private List<Guarded<Term>> remainder(Term dividend, Term divisor, Predicate<Variable> listed) {
        List<Guarded<Term>> pieces = new ArrayList<>();
        for (Guarded<Term> by : pieces(divisor, 0, variable -> true)) {
            if (!(by.value() instanceof Term.Literal literal)) {
                throw new InputError("a divisor is wider than the limit of 32 bits");
            }
            long modulus = Math.max(1, literal.value());
            for (Guarded<Term> piece : pieces(dividend, modulus, listed)) {
                Span span = Objects.requireNonNull(Span.of(piece.value()));
                if (span.low().abs().max(span.high().abs()).compareTo(BigInteger.valueOf(Limits.INTEGER)) > 0) {
                    throw new InputError("the left side of a remainder may be wider than the limit of 32 bits");
                }
                long high = span.high().longValue();
                long low = span.low().longValue();
                spend((high - low) / modulus + 1);
                for (long base = low - Math.floorMod(low, modulus); base <= high; base += modulus) {
                    Condition above = base <= low
                            ? Condition.TRUE
                            : Logic.compare(Condition.Relation.AT_LEAST, piece.value(), new Term.Literal(base));
                    Condition below = base + modulus > high
                            ? Condition.TRUE
                            : Logic.compare(Condition.Relation.LESS, piece.value(), new Term.Literal(base + modulus));
                    Term.Link shift = new Term.Link(base < 0 ? '+' : '-', new Term.Literal(Math.abs(base)));
                    pieces.add(new Guarded<>(
                            Logic.all(List.of(by.when(), piece.when(), above, below)),
                            base == 0 ? piece.value() : chained(piece.value(), List.of(shift))));
                }
            }
        }
        return pieces;
    }

    /** Joins the pieces that are the same number. Those come first, in ascending order. */
    private static List<Guarded<Term>> merged(List<Guarded<Term>> pieces, long modulus) {
        Map<Long, List<Condition>> numbers = new TreeMap<>();
        List<Guarded<Term>> others = new ArrayList<>();
        for (Guarded<Term> piece : pieces) {
            if (Logic.is(piece.when(), false)) {
                continue;
            }
            if (piece.value() instanceof Term.Literal literal) {
                long value = modulus > 0 ? Math.floorMod(literal.value(), modulus) : literal.value();
                numbers.computeIfAbsent(value, key -> new ArrayList<>()).add(piece.when());
            } else {
                others.add(piece);
            }
        }
        List<Guarded<Term>> merged = new ArrayList<>();
        numbers.forEach((value, guards) -> merged.add(new Guarded<>(Logic.any(guards), new Term.Literal(value))));
        merged.addAll(others);
        return merged;
    }
}
