package org.blindfold.internal.typing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blindfold.internal.expand.Expansion;
import org.blindfold.internal.expand.Expression;
import org.blindfold.internal.expand.Sections;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;

/** Types the assignments of one agent. A line whose indices vary becomes one line for each choice of elements. */
public final class Effects {
    /** Infinite, so no variable can hold it. */
    private static final Term NO_VALUE = new Term.Literal(1).apply('/', new Term.Literal(0));

    private final Operands operands;
    private final Expansion expansion;
    private final boolean singleAssignment;
    private final Memo<Typed> assignments;

    /** One written assignment: the variables that it may set, and what it may do to them. */
    private record Typed(Guarded<List<Guarded<Variable>>> targets, Guarded<List<Guarded<Assignment>>> options) {}

    Effects(Operands operands, Expansion expansion, boolean singleAssignment) {
        this.operands = operands;
        this.expansion = expansion;
        this.singleAssignment = singleAssignment;
        this.assignments = new Memo<>(expansion, this::typed);
    }

    /** An assignment that yields no successor, and is reported as an overflow. */
    public static Assignment overflow(Variable target) {
        return new Assignment.Arithmetic(target, NO_VALUE);
    }

    public static boolean isOverflow(Assignment assignment) {
        return assignment instanceof Assignment.Arithmetic arithmetic
                && arithmetic.value().equals(NO_VALUE);
    }

    /**
     * The lines for one written line.
     *
     * @param astray under SingleAssignment, where the index of the target is out of range; it is a line of no variable
     */
    record Lines(List<Update.Line> proper, List<Update.Line> astray) {}

    Lines lines(Sections.EvolutionLine step, Condition guard) {
        List<Expression> written = new ArrayList<>();
        collect(step.effect(), written);
        if (singleAssignment && written.size() > 1) {
            throw step.site().error("under SingleAssignment a line assigns one variable; split it");
        }
        int number = step.site().line();
        List<Update.Line> lines = new ArrayList<>();
        List<Update.Line> astray = new ArrayList<>();
        List<Condition> premises = new ArrayList<>(List.of(guard));
        Set<Variable> certain = new HashSet<>();
        List<Assignment> common = new ArrayList<>();
        List<List<Guarded<Assignment>>> varying = new ArrayList<>();
        for (Expression assignment : written) {
            Typed typed = assignments.of(assignment);
            Guarded<List<Guarded<Variable>>> targets = typed.targets();
            Guarded<List<Guarded<Assignment>>> options = typed.options();
            Guarded<Variable> first = targets.value().get(0);
            if (!Logic.is(targets.when(), true)) {
                Condition outside = Logic.and(guard, Logic.not(targets.when()));
                (singleAssignment ? astray : lines)
                        .add(new Update.Line(outside, List.of(overflow(first.value())), number));
            }
            if (!Logic.is(options.when(), true)) {
                for (Guarded<Variable> target : targets.value()) {
                    Condition missing =
                            Logic.all(List.of(guard, targets.when(), target.when(), Logic.not(options.when())));
                    lines.add(new Update.Line(missing, List.of(overflow(target.value())), number));
                }
            }
            premises.add(Logic.and(targets.when(), options.when()));
            if (Logic.is(first.when(), true) && !certain.add(first.value())) {
                throw assignment.error(first.value().name() + " is assigned twice in one line");
            }
            if (options.value().size() == 1 && Logic.is(options.value().get(0).when(), true)) {
                common.add(options.value().get(0).value());
            } else {
                varying.add(options.value());
            }
        }
        List<Guarded<List<Assignment>>> variants = List.of(new Guarded<>(Logic.all(premises), common));
        for (List<Guarded<Assignment>> options : varying) {
            variants = combine(variants, options, step.site());
        }
        for (Guarded<List<Assignment>> variant : variants) {
            if (!singleAssignment || !variant.value().isEmpty()) {
                lines.add(new Update.Line(variant.when(), variant.value(), number));
            }
        }
        if (lines.size() > 1) {
            spend(lines.subList(1, lines.size()), step.site());
        }
        return new Lines(lines, astray);
    }

    private void spend(List<Update.Line> lines, Site site) {
        Sizes sizes = new Sizes();
        for (Update.Line line : lines) {
            expansion.spend(sizes.of(line.guard()), site);
            line.assignments().forEach(assignment -> expansion.spend(sizes.of(assignment), site));
        }
    }

    private Typed typed(Expression assignment) {
        References references = operands.references;
        Guarded<List<Guarded<Variable>>> targets = references.demanding(
                () -> references.targets(assignment.operands().get(0)));
        return new Typed(
                targets,
                references.demanding(
                        () -> options(targets.value(), assignment.operands().get(1))));
    }

    private static void collect(Expression expression, List<Expression> assignments) {
        if (expression.level() == Expression.Level.AND) {
            expression.operands().forEach(operand -> collect(operand, assignments));
        } else if (expression.operators().size() == 1
                && expression.operators().get(0).getType() == IsplLexer.EQ) {
            assignments.add(expression);
        } else if (!expression.is(true) || expression.site().token().getType() != IsplParser.AGGREGATE) {
            throw expression.error("expected assignments of the form 'variable = value', joined with 'and'");
        }
    }

    private List<Guarded<List<Assignment>>> combine(
            List<Guarded<List<Assignment>>> variants, List<Guarded<Assignment>> options, Site site) {
        List<Guarded<List<Assignment>>> combined = new ArrayList<>();
        for (Guarded<List<Assignment>> variant : variants) {
            expansion.spend(options.size() * (variant.value().size() + 1L), site);
            for (Guarded<Assignment> option : options) {
                Condition when = Logic.and(variant.when(), option.when());
                Variable target = option.value().target();
                Optional<Assignment> rival = variant.value().stream()
                        .filter(other -> other.target().equals(target))
                        .findFirst();
                if (rival.isEmpty()) {
                    combined.add(new Guarded<>(when, followedBy(variant.value(), option.value())));
                } else {
                    Condition agree = agree(rival.get(), option.value());
                    combined.add(new Guarded<>(Logic.and(when, agree), variant.value()));
                    combined.add(new Guarded<>(Logic.and(when, Logic.not(agree)), List.of(overflow(target))));
                }
            }
        }
        combined.removeIf(variant -> Logic.is(variant.when(), false));
        return combined;
    }

    public static <T> List<T> followedBy(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /** Where two assignments to one variable give it the same value. */
    private static Condition agree(Assignment first, Assignment second) {
        if (isOverflow(first) || isOverflow(second)) {
            return Condition.FALSE;
        }
        if (first instanceof Assignment.Fixed fixed) {
            return second instanceof Assignment.Fixed other
                    ? Logic.of(fixed.code() == other.code())
                    : agree(second, first);
        }
        Variable target = first.target();
        long code = second instanceof Assignment.Fixed fixed ? fixed.code() : -1;
        if (first instanceof Assignment.Logical left) {
            Condition value = second instanceof Assignment.Logical right ? right.value() : Logic.of(code == 1);
            return Logic.not(Logic.odd(List.of(left.value(), value)));
        }
        if (first instanceof Assignment.Copy left) {
            return second instanceof Assignment.Copy right
                    ? new Condition.SameName(left.source(), right.source())
                    : Condition.is(left.source(), target.valueName(code));
        }
        Term value =
                second instanceof Assignment.Arithmetic right ? right.value() : new Term.Literal(target.low() + code);
        return Logic.compare(Condition.Relation.EQUAL, ((Assignment.Arithmetic) first).value(), value);
    }

    private List<Guarded<Assignment>> options(List<Guarded<Variable>> targets, Expression side) {
        Operand value = operands.of(side);
        return Guarded.split(targets, target -> {
            List<Guarded<Assignment>> values = assign(target, side, value);
            expansion.spend(values.size() - 1, side.site());
            return values;
        });
    }

    private List<Guarded<Assignment>> assign(Variable target, Expression side, Operand operand) {
        if (target.type() == Variable.Type.BOOLEAN) {
            return Guarded.always(logical(target, operands.bit(side, operand)));
        }
        if (target.type() == Variable.Type.INTEGER) {
            Term value = operands.number(side, operand).value();
            if (value instanceof Term.Literal literal
                    && side.leaf() instanceof Expression.Numeral numeral
                    && numeral.origin() != Expression.Origin.ARITHMETIC_ON_NUMERALS) {
                Conditions.requireInRange(side, target, literal.value());
            }
            return Guarded.always(arithmetic(target, value));
        }
        Expression.Part name = Conditions.valueName(side, operand);
        if (name != null) {
            List<Guarded<Integer>> codes = operands.references.codes(target, false, name, side.site());
            return Guarded.map(codes, code -> new Assignment.Fixed(target, code));
        }
        Predicate<Variable> alike = source -> source.hasValuesOf(target) && target.hasValuesOf(source);
        if (!(operand instanceof Operand.Choice choice)
                || choice.action()
                || !choice.options().stream().map(Guarded::value).allMatch(alike)) {
            throw side.error("expected a value of " + target.name() + ", or a variable with the same values");
        }
        return Guarded.map(choice.options(), source -> new Assignment.Copy(target, source));
    }

    public static Assignment logical(Variable target, Condition value) {
        return Logic.isConstant(value)
                ? new Assignment.Fixed(target, Logic.is(value, true) ? 1 : 0)
                : new Assignment.Logical(target, value);
    }

    public static Assignment arithmetic(Variable target, Term value) {
        if (!(value instanceof Term.Literal literal)) {
            return new Assignment.Arithmetic(target, value);
        }
        return literal.value() < target.low() || literal.value() > target.high()
                ? overflow(target)
                : new Assignment.Fixed(target, literal.value() - target.low());
    }
}
