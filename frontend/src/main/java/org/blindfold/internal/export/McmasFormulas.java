package org.blindfold.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Model;

/** Writes formulas in the logics of MCMAS, where they can be, and invents the groups that this needs. */
final class McmasFormulas {
    private static final int LONGEST_REPEATED = 1_000_000;

    private final Model model;
    private final boolean endless;
    private final Map<String, List<String>> groups;
    private final Identifiers groupNames;

    private static final class Inexpressible extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** {@code endless} says that the model has no deadlock, so that CTL and CTL* agree. */
    McmasFormulas(Model model, boolean endless) {
        this.model = model;
        this.endless = endless;
        groups = new LinkedHashMap<>(model.groups());
        List<String> reserved = new ArrayList<>(model.labels().keySet());
        reserved.addAll(model.agentNames());
        reserved.addAll(groups.keySet());
        groupNames = new Identifiers(List.of(), reserved);
    }

    /** The model's groups, and those invented so far. */
    Map<String, List<String>> groups() {
        return groups;
    }

    /** The formula in CTL with ATL if possible, else in CTL*. */
    Optional<String> print(Formula formula) {
        return branching(formula).or(() -> attempt(() -> "CTL* " + print(formula, true)));
    }

    /** The formula in CTL with ATL. */
    Optional<String> branching(Formula formula) {
        return attempt(() -> print(formula, false));
    }

    private static Optional<String> attempt(Supplier<String> printer) {
        try {
            return Optional.of(printer.get());
        } catch (Inexpressible e) {
            return Optional.empty();
        }
    }

    /** Everything but an atom comes in parentheses, so no precedence matters. */
    private String print(Formula formula, boolean star) {
        if (formula instanceof Formula.Constant constant) {
            String atom = model.labels().keySet().iterator().next();
            return "(" + atom + (constant.value() ? " or !" : " and !") + atom + ")";
        }
        if (formula instanceof Formula.Atom atom) {
            return atom.name();
        }
        if (formula instanceof Formula.Not not) {
            return "(!" + print(not.operand(), star) + ")";
        }
        if (formula instanceof Formula.Connected connected) {
            List<String> operands = connected.operands().stream()
                    .map(operand -> print(operand, star))
                    .toList();
            return switch (connected.connective()) {
                case AND -> "(" + String.join(" and ", operands) + ")";
                case OR -> "(" + String.join(" or ", operands) + ")";
                case IMPLIES -> "(" + String.join(" -> ", operands) + ")";
                case IFF ->
                    "((" + String.join(" -> ", operands) + ") and (" + again(operands.get(1)) + " -> "
                            + again(operands.get(0)) + "))";
            };
        }
        if (formula instanceof Formula.Temporal temporal) {
            return path(temporal);
        }
        if (formula instanceof Formula.Epistemic epistemic) {
            require(epistemic.members() == null && (!star || epistemic.modality() != Formula.Modality.O));
            String name = epistemic.modality().ofGroup() ? group(List.of(epistemic.name())) : epistemic.name();
            return epistemic.modality() + "(" + name + ", " + print(epistemic.body(), star) + ")";
        }
        if (formula instanceof Formula.Strategic strategic) {
            require(!star && !strategic.names().isEmpty());
            return strategic.dual()
                    ? "(!" + print(strategic.negated(), false) + ")"
                    : simple("<" + group(strategic.names()) + ">", strategic.body());
        }
        return quantified((Formula.Quantified) formula, star);
    }

    private String quantified(Formula.Quantified formula, boolean star) {
        String quantifier = formula.universal() ? "A" : "E";
        if (formula.body().isState()) {
            return print(formula.body(), star);
        }
        require(endless || formula.ctl() != star);
        if (star) {
            return "(" + quantifier + " " + print(formula.body(), true) + ")";
        }
        Ltl ltl = new NormalForm(formula.body()).ltl();
        return ltl.kind() == Ltl.Kind.RELEASE && ltl.operands().size() == 2
                ? "(!" + simple(formula.universal() ? "E" : "A", new Formula.Not(formula.body())) + ")"
                : simple(quantifier, formula.body());
    }

    private String simple(String quantifier, Formula body) {
        NormalForm form = new NormalForm(body);
        Ltl ltl = form.ltl();
        require(ltl.isSimple()
                && (ltl.kind() != Ltl.Kind.RELEASE || ltl.operands().size() == 1));
        String last = print(form.leaves().get(ltl.last().leaf()), false);
        if (ltl.operands().size() == 2) {
            return "(" + quantifier + "(" + print(form.leaves().get(ltl.first().leaf()), false) + " U " + last + "))";
        }
        return "(" + quantifier + (ltl.kind() == Ltl.Kind.NEXT ? "X " : ltl.kind() == Ltl.Kind.UNTIL ? "F " : "G ")
                + last + ")";
    }

    private String path(Formula.Temporal formula) {
        String first = print(formula.first(), true);
        String last = formula.operands().size() == 1 ? first : print(formula.last(), true);
        return switch (formula.operator()) {
            case U -> "(" + first + " U " + last + ")";
            case R -> "(!((!" + first + ") U (!" + last + ")))";
            case W -> "((" + first + " U " + last + ") or (G " + again(first) + "))";
            default -> "(" + formula.operator() + " " + first + ")";
        };
    }

    private String group(List<String> names) {
        if (names.size() == 1 && model.groups().containsKey(names.get(0))) {
            return names.get(0);
        }
        List<String> members = model.members(names);
        for (Map.Entry<String, List<String>> group : groups.entrySet()) {
            if (group.getValue().equals(members)) {
                return group.getKey();
            }
        }
        String name = groupNames.fresh("g" + (groups.size() + 1));
        groups.put(name, members);
        return name;
    }

    /** MCMAS lacks equivalence and weak until. Writing them out doubles an operand, and so cannot be nested deeply. */
    private static String again(String operand) {
        require(operand.length() <= LONGEST_REPEATED);
        return operand;
    }

    private static void require(boolean expressible) {
        if (!expressible) {
            throw new Inexpressible();
        }
    }
}
