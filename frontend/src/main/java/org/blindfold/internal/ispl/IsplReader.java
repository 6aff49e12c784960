package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;

/** Checks an ISPL file and turns it into a model, variable by variable. */
public final class IsplReader {
    private final IsplParser.FileContext file;
    private final boolean singleAssignment;
    private final Faults faults = new Faults();
    private final Map<String, Declarations> declared = new LinkedHashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Agent> agents = new ArrayList<>();
    private final List<Update> updates = new ArrayList<>();
    private final Map<String, Condition> labels = new LinkedHashMap<>();
    private final Map<String, List<String>> groups = new LinkedHashMap<>();
    private final Set<ModelFile.Trait> traits = new HashSet<>();
    private Condition initial = Condition.TRUE;

    private IsplReader(IsplParser.FileContext file) {
        this.file = file;
        singleAssignment = file.semantics() != null && file.semantics().kind.getType() == IsplLexer.SINGLE;
    }

    public static ModelFile read(String text) {
        return new IsplReader(IsplSyntax.parse(text)).read();
    }

    private ModelFile read() {
        List<IsplParser.AgentContext> sections = file.agent();
        sections.forEach(this::declare);
        faults.require(
                declared.size() > 1 || !declared.containsKey(Declarations.ENVIRONMENT),
                file.evaluation().getStart(),
                "the model needs an agent beside the Environment");
        Map<String, Condition> red = new LinkedHashMap<>();
        Set<String> done = new HashSet<>();
        sections.stream().filter(section -> done.add(section.name.getText())).forEach(section -> agent(section, red));
        Operands global = new Operands(declared, null, false, faults);
        file.evaluation().label().forEach(label -> label(label, new Conditions(global, false)));
        labels.putAll(red);
        faults.attempt(() -> initial = new Conditions(global, true)
                .condition(file.initStates().statement().expression()));
        if (!declared.containsKey(Declarations.ENVIRONMENT) && mentions(file, IsplLexer.ENVIRONMENT)) {
            Declarations absent = new Declarations();
            declared.put(absent.name, absent);
            agents.add(0, new Agent(absent.name, absent.action, new Agent.Variables(List.of()), List.of(), List.of(0)));
        }
        if (file.groups() != null) {
            file.groups().group().forEach(this::group);
        }
        Model unfair = new Model(variables, agents, updates, initial, labels, groups, List.of());
        Model model = unfair.withFairness(fairness(unfair));
        List<IsplParser.FormulaLineContext> lines = file.formulae().formulaLine().stream()
                .filter(line -> line.PLACEHOLDER() == null)
                .toList();
        if (faults.any()) {
            formulas(lines, model, faults, warning -> {});
        }
        if (lines.size() < file.formulae().formulaLine().size()
                || lines.stream().anyMatch(line -> line.own != null)) {
            traits.add(ModelFile.Trait.OWN_FORMULA_SYNTAX);
        }
        if (mentions(file.evaluation(), IsplLexer.BITNOT)) {
            traits.add(ModelFile.Trait.BIT_NOT_IN_EVALUATION);
        }
        return new ModelFile(
                model, warn -> formulas(lines, model, new Faults(), warn), faults.warnings(), List.of(), traits);
    }

    private static boolean mentions(ParseTree tree, int type) {
        if (tree.getPayload() instanceof Token token) {
            return token.getType() == type;
        }
        for (int i = 0; i < tree.getChildCount(); i++) {
            if (mentions(tree.getChild(i), type)) {
                return true;
            }
        }
        return false;
    }

    private static List<Query> formulas(
            List<IsplParser.FormulaLineContext> lines, Model model, Faults faults, Consumer<String> warn) {
        List<Query> queries = new ArrayList<>();
        lines.forEach(line -> faults.attempt(() -> queries.add(IsplFormulas.read(line, model, warn))));
        faults.throwIfAny();
        return queries;
    }

    private List<Formula> fairness(Model model) {
        List<Formula> constraints = new ArrayList<>();
        if (file.fairness() != null) {
            for (IsplParser.FormulaLineContext line : file.fairness().formulaLine()) {
                faults.attempt(() -> {
                    Formula constraint =
                            IsplFormulas.read(line, model, warning -> {}).formula();
                    boolean plain = line.logic == null
                            && line.own == null
                            && !constraint.contains(part -> part instanceof Formula.Strategic);
                    faults.require(
                            plain, line.getStart(), "a fairness constraint must be a CTL formula, without coalitions");
                    constraints.add(constraint);
                });
            }
        }
        return constraints;
    }

    private void declare(IsplParser.AgentContext section) {
        String name = section.name.getText();
        faults.require(!declared.containsKey(name), section.name, "duplicate agent '" + name + "'");
        faults.require(
                !name.equals(Declarations.ENVIRONMENT) || declared.isEmpty(),
                section.name,
                "the Environment must be the first agent");
        if (!declared.containsKey(name)) {
            Declarations agent = new Declarations(section, declared.get(Declarations.ENVIRONMENT), faults);
            declared.put(name, agent);
            variables.addAll(agent.variables.values());
        }
        if (variables.size() + declared.size() > Limits.VARIABLES) {
            throw new InputError(
                    Parsing.place(section.name), "more variables and agents than the limit of " + Limits.VARIABLES);
        }
    }

    private void agent(IsplParser.AgentContext section, Map<String, Condition> red) {
        Declarations agent = Objects.requireNonNull(declared.get(section.name.getText()));
        Conditions local = new Conditions(new Operands(declared, agent, false, faults), false);
        if (section.redStates() != null && section.redStates().statement() != null) {
            faults.attempt(() -> red.put(
                    Model.redLabel(agent.name),
                    local.condition(section.redStates().statement().expression())));
        }
        List<Agent.Permission> protocol = new ArrayList<>();
        List<Integer> otherwise = new ArrayList<>();
        IsplParser.ProtocolContext lines = section.protocol();
        for (IsplParser.ProtocolLineContext line : lines.protocolLine()) {
            faults.attempt(() -> protocol.add(
                    new Agent.Permission(local.condition(line.expression()), actions(line.names(), agent))));
        }
        boolean isEnvironment = agent.name.equals(Declarations.ENVIRONMENT);
        if (lines.otherLine() != null) {
            faults.attempt(() -> otherwise.addAll(actions(lines.otherLine().names(), agent)));
        } else if (lines.protocolLine(0) == null) {
            faults.require(isEnvironment, lines.getStart(), "only the Environment may have an empty protocol");
            IntStream.range(0, (int) agent.action.size()).forEach(otherwise::add);
            traits.add(ModelFile.Trait.EMPTY_PROTOCOL);
        }
        agents.add(new Agent(
                agent.name, agent.action, new Agent.Variables(List.copyOf(agent.observed)), protocol, otherwise));
        faults.require(
                isEnvironment || section.evolution().evolutionLine(0) != null,
                section.evolution().getStart(),
                "only the Environment may have an empty evolution");
        evolution(section.evolution(), agent, local);
    }

    private static List<Integer> actions(IsplParser.NamesContext names, Declarations agent) {
        if (names.items.isEmpty()) {
            throw new InputError(Parsing.place(names.getStart()), "a protocol line needs at least one action");
        }
        List<Integer> codes = new ArrayList<>();
        for (Token item : names.items) {
            int code = agent.hasActions ? agent.action.code(item.getText()) : -1;
            if (code < 0) {
                throw new InputError(
                        Parsing.place(item),
                        Suggestions.unknown(
                                "action", item.getText(), agent.hasActions ? agent.action.values() : List.of()));
            }
            codes.add(code);
        }
        return codes;
    }

    private void evolution(IsplParser.EvolutionContext section, Declarations agent, Conditions local) {
        Conditions guards = new Conditions(new Operands(declared, agent, true, faults), false);
        List<Update.Line> lines = new ArrayList<>();
        for (IsplParser.EvolutionLineContext line : section.evolutionLine()) {
            faults.attempt(() -> {
                List<Assignment> assignments = local.assignments(line.expression(0));
                faults.require(
                        !singleAssignment || assignments.size() == 1,
                        line.getStart(),
                        "under SingleAssignment a line assigns one variable; split it");
                lines.add(new Update.Line(
                        guards.condition(line.expression(1)),
                        assignments,
                        line.getStart().getLine()));
            });
        }
        if (!singleAssignment) {
            updates.add(new Update(List.copyOf(agent.variables.values()), lines));
            return;
        }
        Map<Variable, List<Update.Line>> byVariable = new LinkedHashMap<>();
        agent.variables.values().forEach(variable -> byVariable.put(variable, new ArrayList<>()));
        lines.forEach(line -> Objects.requireNonNull(
                        byVariable.get(line.assignments().get(0).target()))
                .add(line));
        byVariable.forEach((variable, own) -> updates.add(new Update(List.of(variable), own)));
    }

    private void label(IsplParser.LabelContext label, Conditions conditions) {
        String name = label.getStart().getText();
        if (labels.put(name, Condition.FALSE) != null) {
            faults.warn(label.getStart(), "proposition '" + name + "' is defined again; the last definition counts");
        }
        faults.attempt(() -> labels.put(name, conditions.condition(label.expression())));
    }

    private void group(IsplParser.GroupContext group) {
        Set<String> members = new LinkedHashSet<>();
        faults.require(!group.names().items.isEmpty(), group.getStart(), "a group needs at least one agent");
        for (Token item : group.names().items) {
            if (declared.containsKey(item.getText())) {
                members.add(item.getText());
            } else {
                faults.require(false, item, Suggestions.unknown("agent", item.getText(), declared.keySet()));
            }
        }
        if (groups.putIfAbsent(group.getStart().getText(), List.copyOf(members)) != null) {
            faults.warn(
                    group.getStart(),
                    "group '" + group.getStart().getText() + "' is defined again; the first definition counts");
        }
    }
}
