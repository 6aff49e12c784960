package org.blindfold.internal.typing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.blindfold.internal.expand.Expression;
import org.blindfold.internal.expand.Faults;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the names in one place of the file. An index that may be out of range leaves a <em>demand</em>: the
 * condition under which the comparison or assignment around it has a value at all.
 */
final class References {
    private final Context context;
    private final @Nullable Declarations owner;
    private final boolean actionsAllowed;

    private final Function<Expression, Term> index;
    private final List<Condition> demands = new ArrayList<>();

    /** {@code owner} is the agent whose section this is; null in the sections that see everything. */
    References(
            Context context, @Nullable Declarations owner, boolean actionsAllowed, Function<Expression, Term> index) {
        this.context = context;
        this.owner = owner;
        this.actionsAllowed = actionsAllowed;
        this.index = index;
    }

    /** What all places of a file share. */
    record Context(Map<String, Declarations> agents, Faults faults, Elements elements, UndefinedValues undefined) {
        Context(Map<String, Declarations> agents, Faults faults) {
            this(agents, faults, new Elements(faults.expansion()), new UndefinedValues());
        }
    }

    /** {@code cause} says what is wrong where the condition fails. */
    void demand(Condition condition, Site site, String cause) {
        demands.add(condition);
        context.undefined.add(site, cause, Logic.not(condition));
    }

    /** The value of {@code reading}, under the demands that it leaves. */
    <T> Guarded<T> demanding(Supplier<T> reading) {
        int mark = demands.size();
        T value = reading.get();
        if (demands.size() == mark) {
            return new Guarded<>(Condition.TRUE, value);
        }
        List<Condition> added = demands.subList(mark, demands.size());
        Guarded<T> result = new Guarded<>(Logic.all(added), value);
        added.clear();
        return result;
    }

    /** The variables that a name may stand for; none if it is no variable, and so may be a value. */
    List<Guarded<Variable>> variables(Expression.Reference reference, Site site) {
        Expression.Part second = reference.second();
        if (reference.isAction() && !actionsAllowed) {
            throw site.error("actions can be tested only in an evolution line");
        }
        if (second == null) {
            if (owner == null) {
                return List.of();
            }
            if (reference.isAction()) {
                return Guarded.always(owner.action);
            }
            Expression.Part first = reference.first();
            String name = first.fixed();
            boolean own = (name != null && owner.variables.containsKey(name))
                    || (!first.indices().isEmpty()
                            && context.elements.has(
                                    owner.variables.keySet(), first.token().getText()));
            return own ? variablesOf(owner, first, site) : List.of();
        }
        List<Guarded<Variable>> options = new ArrayList<>();
        Map<String, Declarations> agents = context.agents;
        List<Guarded<String>> holders = select("agent", agents.keySet(), agents::containsKey, reference.first(), site);
        for (Guarded<String> name : holders) {
            Declarations holder = Objects.requireNonNull(agents.get(name.value()));
            int mark = context.undefined.mark();
            Guarded<List<Guarded<Variable>>> held = demanding(
                    () -> reference.isAction() ? Guarded.always(holder.action) : variablesOf(holder, second, site));
            demands.add(Logic.or(Logic.not(name.when()), held.when()));
            context.undefined.onlyIf(mark, name.when());
            for (Guarded<Variable> option : held.value()) {
                if (!reference.isAction()) {
                    requireVisible(holder, option.value(), site);
                }
                options.add(new Guarded<>(Logic.and(name.when(), option.when()), option.value()));
            }
        }
        return options;
    }

    private void requireVisible(Declarations holder, Variable variable, Site site) {
        if (holder.equals(owner)) {
            throw site.error("an agent names its own variables without a prefix; write '"
                    + variable.name().substring(holder.name.length() + 1) + "'");
        }
        if (owner != null && !owner.sees(variable)) {
            throw site.error(owner.name + " cannot see " + variable.name()
                    + (holder.name.equals(Declarations.ENVIRONMENT)
                            ? "; add it to its Lobsvars or to Obsvars"
                            : "; agents see only each other's actions"));
        }
    }

    private List<Guarded<Variable>> variablesOf(Declarations holder, Expression.Part part, Site site) {
        Map<String, Variable> held = holder.variables;
        List<Guarded<String>> names = select("variable", held.keySet(), held::containsKey, part, site);
        return Guarded.map(names, name -> context.faults.usable(Objects.requireNonNull(held.get(name))));
    }

    /** The variables of this section's agent that an assignment may set. */
    List<Guarded<Variable>> targets(Expression expression) {
        if (!(expression.leaf() instanceof Expression.Reference reference)
                || reference.second() != null
                || owner == null) {
            throw expression.error("an agent assigns only its own variables, by their bare names");
        }
        return variablesOf(owner, reference.first(), expression.site());
    }

    /** The codes of the values or actions that a name may stand for. */
    List<Guarded<Integer>> codes(Variable variable, boolean action, Expression.Part name, Site site) {

        String kind = (action ? "action of " : "value of ") + variable.name() + ":";
        return Guarded.map(
                select(kind, variable.values(), text -> variable.code(text) >= 0, name, site), variable::code);
    }

    private List<Guarded<String>> select(
            String kind, Collection<String> names, Predicate<String> known, Expression.Part part, Site site) {
        String name = part.fixed();
        if (name != null) {
            if (!known.test(name)) {
                throw site.at(part.token()).error(Elements.unknown(kind, name, names));
            }
            return Guarded.always(name);
        }
        Guarded<List<Term>> indices =
                demanding(() -> part.indices().stream().map(index).toList());
        demands.add(indices.when());
        Elements.Selection selection = context.elements.select(kind, names, indices.value(), site.at(part.token()));
        if (!selection.complete()) {
            int mark = context.undefined.mark();
            Condition inRange = Guarded.any(selection.candidates(), element -> Condition.TRUE);
            demand(
                    inRange,
                    site.at(part.token()),
                    "an index of '" + part.token().getText() + "' is out of range");
            context.undefined.onlyIf(mark, indices.when());
        }
        return selection.candidates();
    }

    /** The error for a name that should have been a variable. */
    InputError notAVariable(Expression expression, String name) {
        List<String> visible =
                new ArrayList<>(expression.site().scope().constants().keySet());
        for (Declarations agent : context.agents.values()) {
            agent.variables.forEach((local, variable) -> {
                if (owner == null || agent.equals(owner) || owner.sees(variable)) {
                    visible.add(agent.equals(owner) ? local : variable.name());
                }
            });
        }
        String array = name.replace("[...]", "[");
        for (String variable : visible) {
            if (array.endsWith("[") ? variable.contains("." + array) : variable.endsWith("." + name)) {
                String holder = variable.substring(0, variable.indexOf('.') + 1);
                return expression.error("unknown variable '" + name + "'; did you mean '" + holder + name + "'?");
            }
        }
        return expression.error(Elements.unknown("variable", name, visible));
    }
}
