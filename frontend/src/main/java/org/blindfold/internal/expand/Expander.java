package org.blindfold.internal.expand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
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
    private final @Nullable Repeats repeats;

    private Expander(@Nullable Repeats repeats, Faults faults) {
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
            IsplSyntax.Parsed parsed, Definitions definitions, @Nullable Repeats repeats, Faults faults) {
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
        List<Sections.Label> labels = lines(
                file.labels(),
                constants,
                (cursor, site) -> new Sections.Label(one(cursor, site), condition(cursor, site)));
        // Without repeats, since a warning may name the line of any part.
        List<Sections.Statement> initial = lines(
                file.statements(),
                constants,
                (cursor, site) -> new Sections.Statement(
                        site, PrecedenceParser.expression(cursor, site.scope(), expansion, null)));
        List<Sections.Group> groups = lines(file.groupLines(), constants, (cursor, site) -> {
            Name name = one(cursor, site);
            cursor.skip(IsplLexer.EQ);
            return new Sections.Group(name, expansion.names(cursor, site.scope(), Expansion.INDEX));
        });
        List<Sections.FormulaLine> fairness = formulas(file.fairness, constants);
        List<Sections.FormulaLine> formulas = formulas(file.formulae, constants);
        expansion.beyondMcmasIf(labels.isEmpty() || initial.size() != 1 || formulas.isEmpty());
        boolean single = file.semantics() != null && file.semantics().kind.getType() == IsplLexer.SINGLE;
        Site firstAgent = new Site(file.agent(0).name, constants);
        return new Sections(constants, firstAgent, single, agents, labels, initial, groups, fairness, formulas);
    }

    private Bindings constants(List<IsplParser.ConstantContext> lines, Definitions definitions) {
        Set<String> names = new LinkedHashSet<>();
        for (IsplParser.ConstantContext line : lines) {
            Token name = line.NAME().getSymbol();
            if (!names.add(name.getText())) {
                throw new InputError(Place.of(name), "duplicate constant '" + name.getText() + "'");
            }
        }
        Map<String, Long> given = definitions.values(names);
        Map<String, Long> values = new LinkedHashMap<>();
        Bindings scope = new Bindings(Collections.unmodifiableMap(values));
        for (IsplParser.ConstantContext line : lines) {
            String name = line.NAME().getText();
            Long value = given.get(name);
            Cursor written = Cursor.at(line.arithmetic());
            values.put(
                    name, value != null ? value : expansion.integer(written, scope, "a constant cannot depend on one"));
        }
        return scope;
    }

    /** Passes on each node of a list, which is one line or several, once for each round of the loops around it. */
    private void nodes(@Nullable ParserRuleContext list, Bindings scope, BiConsumer<ParserRuleContext, Bindings> read) {
        for (int i = 0; list != null && i < list.getChildCount(); i++) {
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

    /** Reads each line of a list in which a semicolon ends every line, and stands nowhere else. */
    private <T> List<T> lines(@Nullable ParserRuleContext list, Bindings outer, BiFunction<Cursor, Site, T> reader) {
        List<T> lines = new ArrayList<>();
        nodes(list, outer, (node, scope) -> {
            Cursor cursor = Cursor.at(node);
            while (cursor.index <= node.getStop().getTokenIndex()) {
                Site site = new Site(cursor.token(), scope);
                faults.attempt(site, () -> {
                    expansion.spendInLoop(1, site);
                    lines.add(reader.apply(cursor, site));
                });
                cursor.index = cursor.tokens.find(IsplLexer.SEMI, cursor.index) + 1;
            }
        });
        return lines;
    }

    private Expression expression(Cursor cursor, Bindings scope) {
        return PrecedenceParser.expression(cursor, scope, expansion, repeats);
    }

    private Expression condition(Cursor cursor, Site line) {
        cursor.skip(IsplLexer.IF);
        return expression(cursor, line.scope());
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
        nodes(section, constants, (node, scope) -> {
            IsplParser.FormulaLineContext line = (IsplParser.FormulaLineContext) node;
            Site site = new Site(line.getStart(), scope);
            if (faults.attempt(site, () -> expansion.spendInLoop(1, site)) && line.PLACEHOLDER() == null) {
                formulas.add(new Sections.FormulaLine(line, site));
            }
        });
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
            expansion.protect(List.of());
        }
    }

    private Sections.Player agent(IsplParser.AgentContext agent, Name name, Bindings constants) {
        boolean isEnvironment = agent.name.getType() == IsplLexer.ENVIRONMENT;
        if (agent.obsvars != null && !isEnvironment) {
            throw name.site().at(agent.OBSVARS(0).getSymbol()).error("only the Environment has Obsvars");
        }
        List<Sections.Declaration> obsvars = declarations(agent.obsvars, constants);
        List<Sections.Declaration> vars = declarations(agent.vars, constants);
        expansion.protect(Stream.concat(obsvars.stream(), vars.stream())
                .map(Sections.Declaration::name)
                .toList());
        List<Sections.ProtocolLine> protocol = lines(agent.protocolLines(), constants, (cursor, site) -> {
            Expression guard = expression(cursor, site.scope());
            cursor.skip(IsplLexer.COLON);
            return new Sections.ProtocolLine(site, guard, enabled(cursor, site.scope()));
        });
        boolean free = agent.protocolLines() == null
                || (agent.protocolLines().getChildCount() == 0 && agent.otherLine() == null);
        List<Sections.EvolutionLine> evolution = lines(
                agent.evolutionLines(),
                constants,
                (cursor, site) ->
                        new Sections.EvolutionLine(site, expression(cursor, site.scope()), condition(cursor, site)));

        List<Name> lobsvars = names(agent.lobsvars, constants);
        Sections.Statement red = agent.statement() == null ? null : red(agent.statement(), constants);
        List<Name> actions = names(agent.actions, constants);
        IsplParser.OtherLineContext last = agent.otherLine();
        List<Name> other = last == null ? List.of() : enabled(Cursor.at(last.names()), constants);
        expansion.beyondMcmasIf(agent.protocolLines() == null
                || agent.actions == null
                || agent.evolutionLines() == null
                || (!isEnvironment && (free || vars.isEmpty() || actions.isEmpty() || evolution.isEmpty())));
        return new Sections.Player(
                name, lobsvars, obsvars, vars, red, actions, free ? null : protocol, other, evolution);
    }

    private Sections.Statement red(IsplParser.StatementContext line, Bindings scope) {
        return new Sections.Statement(new Site(line.getStart(), scope), expression(Cursor.at(line), scope));
    }

    private List<Name> names(IsplParser.@Nullable NamesContext list, Bindings scope) {
        return list == null ? List.of() : expansion.names(Cursor.at(list), scope, Expansion.INDEX);
    }

    /** The actions of a protocol line. */
    private List<Name> enabled(Cursor cursor, Bindings scope) {
        if (cursor.tokens.type(cursor.index + 1) == IsplLexer.RBRACE) {
            throw new Site(cursor.token(), scope).error("a protocol line needs at least one action");
        }
        return expansion.names(cursor, scope, Expansion.ACTION_INDEX);
    }

    private List<Sections.Declaration> declarations(
            IsplParser.@Nullable DeclarationsContext section, Bindings constants) {
        return lines(section, constants, this::declaration).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** One for each element of an array. */
    private List<Sections.Declaration> declaration(Cursor cursor, Site site) {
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
        List<Name> values =
                type == Variable.Type.ENUMERATION ? expansion.names(cursor, scope, Expansion.INDEX) : List.of();
        List<Name> names = expansion.item(Cursor.at(site.token()), scope);
        expansion.spend(array ? (long) names.size() * values.size() : 0, site);
        return names.stream()
                .map(name -> new Sections.Declaration(name, type, low, high, values))
                .toList();
    }
}
