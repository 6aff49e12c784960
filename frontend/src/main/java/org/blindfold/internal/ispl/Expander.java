package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.ispl.Expansion.Name;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/** The step between parsing and checking: writes out a file's constants, templates and loops. */
final class Expander {
    private final Expansion expansion;
    private final Faults faults;

    private Expander(Expansion expansion, Faults faults) {
        this.expansion = expansion;
        this.faults = faults;
    }

    /** Throws if anything cannot be expanded, since checking what is left would only find the gaps. */
    static Sections expand(IsplParser.FileContext file, Definitions definitions, Expansion expansion, Faults faults) {
        Sections sections = new Expander(expansion, faults).file(file, definitions);
        faults.throwIfAny();
        return sections;
    }

    private Sections file(IsplParser.FileContext file, Definitions definitions) {
        Bindings constants = constants(file.constant(), definitions);
        List<Sections.Player> agents = new ArrayList<>();
        for (IsplParser.AgentContext agent : file.agent()) {
            faults.attempt(() -> template(agent, constants, agents));
            expansion.protect(List.of());
        }
        List<Sections.Label> labels = new ArrayList<>();
        List<Expression> initial = new ArrayList<>();
        List<Sections.Group> groups = new ArrayList<>();
        if (file.evaluation() != null) {
            lines(
                    file.evaluation().labels(),
                    IsplParser.LabelContext.class,
                    constants,
                    (line, scope) -> labels.add(new Sections.Label(
                            one(line.getStart(), line.index(), scope),
                            expansion.expression(line.expression(), scope))));
        }
        if (file.initStates() != null) {
            lines(
                    file.initStates().statements(),
                    IsplParser.StatementContext.class,
                    constants,
                    (line, scope) -> initial.add(expansion.expression(line.expression(), scope)));
        }
        if (file.groups() != null) {
            lines(
                    file.groups().groupLines(),
                    IsplParser.GroupContext.class,
                    constants,
                    (line, scope) -> groups.add(new Sections.Group(
                            one(line.getStart(), line.index(), scope),
                            expansion.names(line.names().items(), scope))));
        }
        List<Sections.FormulaLine> fairness =
                formulas(file.fairness() == null ? null : file.fairness().formulaLines(), constants);
        List<Sections.FormulaLine> formulas =
                formulas(file.formulae() == null ? null : file.formulae().formulaLines(), constants);
        expansion.beyondMcmasIf(labels.isEmpty() || initial.size() != 1 || formulas.isEmpty());
        boolean single = file.semantics() != null && file.semantics().kind.getType() == IsplLexer.SINGLE;
        return new Sections(constants, single, agents, labels, initial, groups, fairness, formulas);
    }

    private Bindings constants(List<IsplParser.ConstantContext> lines, Definitions definitions) {
        Set<String> names = new LinkedHashSet<>();
        for (IsplParser.ConstantContext line : lines) {
            if (!names.add(line.NAME().getText())) {
                throw new InputError(
                        Parsing.place(line.NAME().getSymbol()),
                        "duplicate constant '" + line.NAME().getText() + "'");
            }
        }
        Map<String, Long> given = definitions.values(names);
        Map<String, Long> values = new LinkedHashMap<>();
        Bindings scope = new Bindings(Collections.unmodifiableMap(values));
        for (IsplParser.ConstantContext line : lines) {
            Long value = given.get(line.NAME().getText());
            values.put(line.NAME().getText(), value != null ? value : expansion.integer(line.arithmetic(), scope));
        }
        return scope;
    }

    /** Passes on each line of a list once for each round of the loops around it. */
    private <L extends ParserRuleContext> void lines(
            ParserRuleContext list, Class<L> kind, Bindings scope, BiConsumer<L, Bindings> read) {
        for (int i = 0; i < list.getChildCount(); i++) {
            ParseTree child = list.getChild(i);
            if (kind.isInstance(child)) {
                L line = kind.cast(child);
                Site site = new Site(line.getStart(), scope);
                faults.attempt(site, () -> {
                    expansion.spendInLoop(1, site);
                    read.accept(line, scope);
                });
            } else if (child instanceof IsplParser.BindersContext binders) {
                ParserRuleContext body = (ParserRuleContext) list.getChild(i + 1);
                faults.attempt(new Site(binders.getStart(), scope), () -> {
                    for (Bindings round : expansion.rounds(binders, scope)) {
                        lines(body, kind, round, read);
                    }
                });
            }
        }
    }

    private Name one(Token base, List<IsplParser.IndexContext> indices, Bindings scope) {
        for (IsplParser.IndexContext brackets : indices) {
            if (brackets.range().stream().anyMatch(range -> range.arithmetic(1) != null)) {
                throw new Site(base, scope)
                        .error("this line defines one name; for several, put it between 'for i in a..b' and 'end for'");
            }
        }
        return expansion.names(base, indices, scope).get(0);
    }

    private List<Sections.FormulaLine> formulas(IsplParser.@Nullable FormulaLinesContext section, Bindings constants) {
        List<Sections.FormulaLine> formulas = new ArrayList<>();
        if (section != null) {
            lines(section, IsplParser.FormulaLineContext.class, constants, (line, scope) -> {
                if (line.PLACEHOLDER() == null) {
                    formulas.add(new Sections.FormulaLine(line, scope));
                }
            });
        }
        return formulas;
    }

    private void template(IsplParser.AgentContext agent, Bindings constants, List<Sections.Player> agents) {
        List<Bindings> rounds = List.of(constants);
        for (IsplParser.BindersContext binders : agent.binders()) {
            rounds = rounds.stream()
                    .flatMap(outer -> expansion.rounds(binders, outer).stream())
                    .toList();
        }
        Site site = new Site(agent.name, constants);
        if (agent.name.getType() == IsplLexer.ENVIRONMENT && agent.binders(0) != null) {
            throw site.error("there is one Environment, so it cannot be a template");
        }
        if (agents.size() + rounds.size() > Limits.VARIABLES) {
            throw Declarations.tooMany(site);
        }
        for (Bindings round : rounds) {
            StringBuilder name = new StringBuilder(agent.name.getText());
            round.variables()
                    .forEach(variable ->
                            name.append('[').append(round.get(variable)).append(']'));
            agents.add(agent(agent, new Name(name.toString(), new Site(agent.name, round)), round));
        }
    }

    private Sections.Player agent(IsplParser.AgentContext agent, Name name, Bindings constants) {
        boolean isEnvironment = agent.name.getType() == IsplLexer.ENVIRONMENT;
        if (agent.obsvars() != null && !isEnvironment) {
            throw name.site().at(agent.obsvars().getStart()).error("only the Environment has Obsvars");
        }
        List<Sections.Declaration> obsvars = agent.obsvars() == null
                ? List.of()
                : declarations(agent.obsvars().declarations(), constants);
        List<Sections.Declaration> vars =
                agent.vars() == null ? List.of() : declarations(agent.vars().declarations(), constants);
        expansion.protect(Stream.concat(obsvars.stream(), vars.stream())
                .map(Sections.Declaration::name)
                .toList());
        IsplParser.ProtocolContext written = agent.protocol();
        List<Sections.Permission> protocol = new ArrayList<>();
        if (written != null) {
            lines(
                    written.protocolLines(),
                    IsplParser.ProtocolLineContext.class,
                    constants,
                    (line, scope) -> protocol.add(new Sections.Permission(
                            expansion.expression(line.expression(), scope), enabled(line.names(), scope))));
        }
        boolean free = written == null || (written.protocolLines().getChildCount() == 0 && written.otherLine() == null);
        List<Sections.Step> evolution = new ArrayList<>();
        if (agent.evolution() != null) {
            lines(
                    agent.evolution().evolutionLines(),
                    IsplParser.EvolutionLineContext.class,
                    constants,
                    (line, scope) -> evolution.add(new Sections.Step(
                            new Site(line.getStart(), scope),
                            expansion.expression(line.expression(0), scope),
                            expansion.expression(line.expression(1), scope))));
        }
        IsplParser.StatementContext red =
                agent.redStates() == null ? null : agent.redStates().statement();
        Sections.Player player = new Sections.Player(
                name,
                expansion.names(
                        agent.lobsvars() == null
                                ? null
                                : agent.lobsvars().names().items(),
                        constants),
                obsvars,
                vars,
                red == null ? null : expansion.expression(red.expression(), constants),
                expansion.names(
                        agent.actions() == null ? null : agent.actions().names().items(), constants),
                free ? null : protocol,
                written == null || written.otherLine() == null
                        ? List.of()
                        : enabled(written.otherLine().names(), constants),
                evolution);
        expansion.beyondMcmasIf(written == null
                || agent.actions() == null
                || agent.evolution() == null
                || (!isEnvironment
                        && (free || player.vars().isEmpty() || player.actions().isEmpty() || evolution.isEmpty())));
        expansion.protect(List.of());
        return player;
    }

    private List<Name> enabled(IsplParser.NamesContext names, Bindings scope) {
        if (names.items() == null) {
            throw new Site(names.getStart(), scope).error("a protocol line needs at least one action");
        }
        return expansion.names(names.items(), scope);
    }

    private List<Sections.Declaration> declarations(IsplParser.DeclarationsContext section, Bindings constants) {
        List<Sections.Declaration> declarations = new ArrayList<>();
        lines(section, IsplParser.DeclarationContext.class, constants, (line, scope) -> {
            boolean integer = line.arithmetic(0) != null;
            Variable.Type type = integer
                    ? Variable.Type.INTEGER
                    : line.names() == null ? Variable.Type.BOOLEAN : Variable.Type.ENUMERATION;
            long low = integer ? expansion.integer(line.arithmetic(0), scope) : 0;
            long high = integer ? expansion.integer(line.arithmetic(1), scope) : 0;
            List<Name> values =
                    expansion.names(line.names() == null ? null : line.names().items(), scope);
            for (Name name : expansion.names(line.getStart(), line.index(), scope)) {
                expansion.spend(line.index(0) == null ? 0 : values.size(), name.site());
                declarations.add(new Sections.Declaration(name, type, low, high, values));
            }
        });
        return declarations;
    }
}
