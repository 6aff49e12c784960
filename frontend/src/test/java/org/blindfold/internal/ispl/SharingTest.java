package org.blindfold.internal.ispl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Update;

/** Equal parts of a model are one object, and sharing them changes nothing else. */
class SharingTest {
    private static void meet(Object part, Map<Object, Object> met) {
        Object first = met.putIfAbsent(part, part);
        if (first != null) {
            assertThat(part).isSameAs(first);
        } else if (part instanceof Condition.Compare compare) {
            meet(compare.left(), met);
            meet(compare.right(), met);
        } else if (part instanceof Condition condition) {
            condition.operands().forEach(operand -> meet(operand, met));
        } else if (part instanceof Assignment.Logical logical) {
            meet(logical.value(), met);
        } else if (part instanceof Assignment.Arithmetic arithmetic) {
            meet(arithmetic.value(), met);
        } else if (part instanceof Term.Chain chain) {
            meet(chain.first(), met);
            chain.links().forEach(link -> meet(link.operand(), met));
        } else if (part instanceof Term.Select select) {
            for (Term.Option option : select.options()) {
                meet(option.when(), met);
                meet(option.value(), met);
            }
        }
    }

    @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
    void equalPartsAreOneObject(@ForAll long seed) {
        Model model = IsplReader.read(Damage.whole(new Random(seed))).model();
        Map<Object, Object> met = new HashMap<>();
        meet(model.initial(), met);
        model.labels().values().forEach(label -> meet(label, met));
        model.agents().forEach(agent -> agent.protocol().forEach(line -> meet(line.guard(), met)));
        Sharing again = new Sharing();
        for (Update update : model.updates()) {
            for (Update.Line line : update.lines()) {
                meet(line.guard(), met);
                line.assignments().forEach(assignment -> meet(assignment, met));
                assertThat(again.of(line)).isEqualTo(line);
            }
        }
    }
}
