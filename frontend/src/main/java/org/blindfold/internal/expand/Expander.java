package org.blindfold.internal.expand;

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
import org.antlr.v4.runtime.tree.ParseTree;
import org.blindfold.internal.expand.Expansion.Name;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.syntax.Cursor;
import org.blindfold.internal.syntax.IsplSyntax;
import org.jspecify.annotations.Nullable;

/** The step between parsing and checking: writes out a file's constants, templates and loops. */
public final class Expander {
    private final Expansion expansion;
    private final Faults faults;
    private final @Nullable Map<String, Expression> repeats;

    /** Reads the line that begins at {@code site}, where the cursor is. */
    private interface LineReader {
        void read(Cursor cursor, Site site);
    }

    private Expander(@Nullable Map<String, Expression> repeats, Faults faults) {
        this.expansion = faults.expansion();
        this.faults = faults;
        this.repeats = repeats;
    }

    /**
     * Throws if anything cannot be expanded, since checking what is left would only find the gaps.
     *
     * @param repeats if given, a part of a line may be an earlier one of the same spelling, which has the wrong sites
     */
    public static Sections expand(
            IsplSyntax.Parsed parsed,
            Definitions definitions,
            @Nullable Map<String, Expression> repeats,
            Faults faults) {
        Sections sections = new Expander(repeats, faults).file(parsed.file(), definitions);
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
        List<Sections.Statement> initial = new ArrayList<>();
        List<Sections.Group> groups = new ArrayList<>();
        if (file.evaluation() != null) {
            lines(
                    file.evaluation().labels(),
                    constants,
                    (cursor, site) -> labels.add(new Sections.Label(one(cursor, site), condition(cursor, site))));
        }
        if (file.initStates() != null) {
            lines(
                    file.initStates().statements(),
                    constants,
                    (cursor, site) -> initial.add(new Sections.Statement(
                            site, PrecedenceParser.expression(cursor, site.scope(), expansion, null))));
        }
        if (file.groups() != null) {
            lines(file.groups().groupLines(), constants, (cursor, site) -> {
                Name name = one(cursor, site);
                cursor.skip(IsplLexer.EQ);
                groups.add(new Sections.Group(name, expansion.names(cursor, site.scope())));
            });
        }
        List<Sections.FormulaLine> fairness =
                formulas(file.fairness() == null ? null : file.fairness().formulaLines(), constants);
        List<Sections.FormulaLine> formulas =
                formulas(file.formulae() == null ? null : file.formulae().formulaLines(), constants);
        expansion.beyondMcmasIf(labels.isEmpty() || initial.size() != 1 || formulas.isEmpty());
        boolean single = file.semantics() != null && file.semantics().kind.getType() == IsplLexer.SINGLE;
        return new Sections(
                constants,
                new Site(file.agent(0).name, constants),
                single,
                agents,
                labels,
                initial,
                groups,
                fairness,
                formulas);
    }

    private Bindings constants(List<IsplParser.ConstantContext> lines, Definitions definitions) {
        Set<String> names = new LinkedHashSet<>();
        for (IsplParser.ConstantContext line : lines) {
            if (!names.add(line.NAME().getText())) {
                throw new InputError(
                        Place.of(line.NAME().getSymbol()),
                        "duplicate constant '" + line.NAME().getText() + "'");
            }
        }
        Map<String, Long> given = definitions.values(names);
        Map<String, Long> values = new LinkedHashMap<>();
        Bindings scope = new Bindings(Collections.unmodifiableMap(values));
        for (IsplParser.ConstantContext line : lines) {
            Long value = given.get(line.NAME().getText());
            values.put(
                    line.NAME().getText(),
                    value != null
                            ? value
                            : expansion.integer(
                                    Cursor.at(line.arithmetic()), scope, "a constant cannot depend on one"));
        }
        return scope;
    }

    /** Passes on each node of a list, which is one line or several, once for each round of the loops around it. */
    private void nodes(ParserRuleContext list, Bindings scope, BiConsumer<ParserRuleContext, Bindings> read) {
        for (int i = 0; i < list.getChildCount(); i++) {
            ParseTree child = list.getChild(i);
            if (child instanceof IsplParser.BindersContext binders) {
                ParserRuleContext body = (ParserRuleContext) list.getChild(i + 1);
                faults.attempt(new Site(binders.getStart(), scope), () -> {
                    for (Bindings round : expansion.rounds(Cursor.at(binders), scope)) {
                        nodes(body, round, read);
                    }
                });
            } else if (child instanceof ParserRuleContext node && node.getRuleIndex() != list.getRuleIndex()) {
                read.accept(node, scope);
            }
        }
    }

    /** Passes on each line of a list in which a semicolon ends every line, and stands nowhere else. */
    private void lines(ParserRuleContext list, Bindings outer, LineReader reader) {
        nodes(list, outer, (node, scope) -> {
            Cursor cursor = Cursor.at(node);
            while (cursor.index <= node.getStop().getTokenIndex()) {
                Site site = new Site(cursor.token(), scope);
                faults.attempt(site, () -> {
                    expansion.spendInLoop(1, site);
                    reader.read(cursor, site);
                });
                cursor.index = cursor.tokens.find(IsplLexer.SEMI, cursor.index) + 1;
            }
        });
    }

    private Expression expression(Cursor cursor, Bindings scope) {
        return PrecedenceParser.expression(cursor, scope, expansion, repeats);
    }

    private Expression condition(Cursor cursor, Site line) {
        cursor.skip(IsplLexer.IF);
        return expression(cursor, line.scope());
    }

    private Sections.Statement statement(Cursor cursor, Bindings scope) {
        return new Sections.Statement(new Site(cursor.token(), scope), expression(cursor, scope));
    }

    /** The name that a line defines. */
    private Name one(Cursor cursor, Site line) {
        Cursor ahead = Cursor.at(cursor.token());
        ahead.index++;
        while (ahead.skip(IsplLexer.LSQUARE) || ahead.skip(IsplLexer.COMMA)) {
            ahead.skipRule(IsplParser.RULE_arithmetic);
            if (ahead.type() == IsplLexer.DOTS) {
                throw line.error(
                        "this line defines one name; for several, put it between 'for i in a..b' and 'end for'");
            }
            ahead.skip(IsplLexer.RSQUARE);
        }
        return expansion.item(cursor, line.scope()).get(0);
    }

    private List<Sections.FormulaLine> formulas(IsplParser.@Nullable FormulaLinesContext section, Bindings constants) {
        List<Sections.FormulaLine> formulas = new ArrayList<>();
        if (section != null) {
            nodes(section, constants, (node, scope) -> {
                IsplParser.FormulaLineContext line = (IsplParser.FormulaLineContext) node;
                Site site = new Site(line.getStart(), scope);
                if (faults.attempt(site, () -> expansion.spendInLoop(1, site)) && line.PLACEHOLDER() == null) {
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
                    .flatMap(outer -> expansion.rounds(Cursor.at(binders), outer).stream())
                    .toList();
        }
        Site site = new Site(agent.name, constants);
        if (agent.name.getType() == IsplLexer.ENVIRONMENT && agent.binders(0) != null) {
            throw site.error("there is one Environment, so it cannot be a template");
        }
        if (agents.size() + rounds.size() > Limits.VARIABLES) {
            throw Limits.tooMany(site);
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
        List<Sections.ProtocolLine> protocol = new ArrayList<>();
        if (written != null) {
            lines(written.protocolLines(), constants, (cursor, site) -> {
                Expression guard = expression(cursor, site.scope());
                cursor.skip(IsplLexer.COLON);
                protocol.add(new Sections.ProtocolLine(site, guard, enabled(cursor, site.scope())));
            });
        }
        boolean free = written == null || (written.protocolLines().getChildCount() == 0 && written.otherLine() == null);
        List<Sections.EvolutionLine> evolution = new ArrayList<>();
        if (agent.evolution() != null) {
            lines(
                    agent.evolution().evolutionLines(),
                    constants,
                    (cursor, site) -> evolution.add(new Sections.EvolutionLine(
                            site, expression(cursor, site.scope()), condition(cursor, site))));
        }
        IsplParser.StatementContext red =
                agent.redStates() == null ? null : agent.redStates().statement();
        Sections.Player player = new Sections.Player(
                name,
                agent.lobsvars() == null
                        ? List.of()
                        : expansion.names(Cursor.at(agent.lobsvars().names()), constants),
                obsvars,
                vars,
                red == null ? null : statement(Cursor.at(red), constants),
                agent.actions() == null
                        ? List.of()
                        : expansion.names(Cursor.at(agent.actions().names()), constants),
                free ? null : protocol,
                written == null || written.otherLine() == null
                        ? List.of()
                        : enabled(Cursor.at(written.otherLine().names()), constants),
                evolution);
        expansion.beyondMcmasIf(written == null
                || agent.actions() == null
                || agent.evolution() == null
                || (!isEnvironment
                        && (free || player.vars().isEmpty() || player.actions().isEmpty() || evolution.isEmpty())));
        expansion.protect(List.of());
        return player;
    }

    /** The actions of a protocol line. */
    private List<Name> enabled(Cursor cursor, Bindings scope) {
        if (cursor.tokens.type(cursor.index + 1) == IsplLexer.RBRACE) {
            throw new Site(cursor.token(), scope).error("a protocol line needs at least one action");
        }
        return expansion.names(cursor, scope, Expansion.ACTION_INDEX);
    }

    private List<Sections.Declaration> declarations(IsplParser.DeclarationsContext section, Bindings constants) {
        List<Sections.Declaration> declarations = new ArrayList<>();
        lines(section, constants, (cursor, site) -> {
            Bindings scope = site.scope();
            boolean array = cursor.tokens.type(cursor.index + 1) == IsplLexer.LSQUARE;
            cursor.skipRule(IsplParser.RULE_item);
            cursor.skip(IsplLexer.COLON);
            Variable.Type type =
                    switch (cursor.type()) {
                        case IsplLexer.BOOLEAN -> Variable.Type.BOOLEAN;
                        case IsplLexer.LBRACE -> Variable.Type.ENUMERATION;
                        default -> Variable.Type.INTEGER;
                    };
            long low = type == Variable.Type.INTEGER ? expansion.integer(cursor, scope, Expansion.BOUND) : 0;
            long high = cursor.skip(IsplLexer.DOTS) ? expansion.integer(cursor, scope, Expansion.BOUND) : 0;
            List<Name> values = type == Variable.Type.ENUMERATION ? expansion.names(cursor, scope) : List.of();
            for (Name name : expansion.item(Cursor.at(site.token()), scope)) {
                expansion.spend(array ? values.size() : 0, name.site());
                declarations.add(new Sections.Declaration(name, type, low, high, values));
            }
        });
        return declarations;
    }
}
