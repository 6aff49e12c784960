package org.blindfold.internal.deduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.encode.Reserve;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.uniform.MemoryVariables;

/**
 * What an observer knows of one hidden field, in variables of its own: the value or "unknown", or else for each value
 * whether it is ruled out. These are the knowledge literals of Palacios and Geffner (2009).
 */
final class Belief {
    private static final String UNKNOWN = "unknown";

    private final BddManager bdds;
    private final Hidden hidden;
    private final boolean byExclusion;

    /** One for each value if {@code byExclusion}; otherwise one whose code is 0 for unknown, or 1 more than the value. */
    private final List<Field> fields = new ArrayList<>();

    /**
     * A field that the observer does not see, with bits that are free for its belief.
     *
     * @param variable its name and values
     * @param inModel whether that is a variable of the model, and not one of the objective's automaton
     */
    record Hidden(Variable variable, Field field, List<Integer> bits, boolean inModel) {
        boolean allowsExclusion() {
            return variable.size() > 2 && variable.size() <= Reserve.MOST_EXCLUSIONS;
        }
    }

    Belief(BddManager bdds, Hidden hidden, boolean byExclusion) {
        this.bdds = bdds;
        this.hidden = hidden;
        this.byExclusion = byExclusion;
        int size = (int) hidden.variable.size();
        if (byExclusion) {
            IntStream.range(0, size).forEach(value -> fields.add(new Field(bdds, new int[] {hidden.bits.get(value)})));
        } else {
            fields.add(new Field(
                    bdds,
                    hidden.bits.stream()
                            .limit(Field.width(size + 1))
                            .mapToInt(Integer::intValue)
                            .toArray()));
        }
    }

    Field about() {
        return hidden.field;
    }

    List<Field> fields() {
        return fields;
    }

    /** The pairs of a belief and a value that it allows. */
    Bdd allows() {
        return byExclusion
                ? bdds.all(values().mapToObj(value -> fields.get(value)
                                .is(1)
                                .and(hidden.field.is(value))
                                .not())
                        .toList())
                : fields.get(0).is(0).or(isValue());
    }

    private Bdd isValue() {
        return bdds.any(values().mapToObj(value -> fields.get(0).is(value + 1).and(hidden.field.is(value)))
                .toList());
    }

    private IntStream values() {
        return IntStream.range(0, (int) hidden.variable.size());
    }

    /**
     * The strongest belief that allows all the values which {@code possible} gives the hidden field, as a function of its
     * other variables: one conjunct for each of the fields. Both field and belief are taken after the step if {@code next}.
     */
    List<Bdd> of(Bdd possible, boolean next) {
        Field field = next ? hidden.field.afterStep() : hidden.field;
        UnaryOperator<Bdd> side = set -> next ? set.toNext() : set;
        Bdd cube = bdds.cube(field.variables());
        if (byExclusion) {
            return values().mapToObj(value -> possible.andExists(field.is(value), cube)
                            .xor(side.apply(fields.get(value).is(1))))
                    .toList();
        }
        Bdd several = bdds.any(IntStream.range(0, field.width())
                .mapToObj(bit -> possible.andExists(field.bit(bit), cube)
                        .and(possible.andExists(field.bit(bit).not(), cube)))
                .toList());
        return List.of(several.ite(side.apply(fields.get(0).is(0)), possible.andExists(side.apply(isValue()), cube)));
    }

    /** The belief as a controller's variables, which start with their values in {@code first}. */
    List<MemoryVariables.Entry> entries(Bdd first) {
        Variable variable = hidden.variable;
        List<String> names = values().mapToObj(variable::valueName).toList();
        List<Variable> own = new ArrayList<>();
        if (byExclusion) {
            names.forEach(name -> own.add(Variable.bool(variable.name() + "_not_" + name)));
        } else {
            String unknown = names.contains(UNKNOWN) ? "?" : UNKNOWN;
            own.add(Variable.enumeration(
                    variable.name(),
                    Stream.concat(Stream.of(unknown), names.stream()).toList()));
        }
        return IntStream.range(0, own.size())
                .mapToObj(i -> new MemoryVariables.Entry(
                        own.get(i), fields.get(i), fields.get(i).least(first), hidden.inModel ? variable : null))
                .toList();
    }
}
