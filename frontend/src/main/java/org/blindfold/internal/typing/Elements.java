package org.blindfold.internal.typing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blindfold.internal.expand.Expansion;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;

/** Finds the elements of an array that indices with variables can select. */
final class Elements {
    private final Expansion expansion;
    private final IdentityHashMap<Collection<String>, Map<String, List<Element>>> arrays = new IdentityHashMap<>();

    private record Element(String name, List<Long> position) {}

    /** The candidates are {@code complete} if the indices are never out of range. */
    record Selection(List<Guarded<String>> candidates, boolean complete) {}

    Elements(Expansion expansion) {
        this.expansion = expansion;
    }

    /** Like {@link Suggestions#unknown}, but where the array is there and only the index is wrong, says so. */
    static String unknown(String kind, String name, Collection<String> known) {
        String base = base(name);
        List<String> siblings =
                known.stream().filter(other -> other.startsWith(base + "[")).toList();
        if (siblings.isEmpty()) {
            return Suggestions.unknown(kind, name, known);
        }
        return "unknown " + kind + " '" + name + "'; "
                + (siblings.size() == 1
                        ? "there is only " + siblings.get(0)
                        : "there are " + siblings.get(0) + " to " + siblings.get(siblings.size() - 1));
    }

    private static String base(String name) {
        int bracket = name.indexOf('[');
        return bracket < 0 ? name : name.substring(0, bracket);
    }

    /** Whether {@code names} has an array of this name. */
    boolean has(Collection<String> names, String base) {
        return arrays.computeIfAbsent(names, Elements::arrange).containsKey(base);
    }

    private static Map<String, List<Element>> arrange(Collection<String> names) {
        Map<String, List<Element>> arrays = new HashMap<>();
        for (String name : names) {
            Limits.stopIfInterrupted();
            String base = base(name);
            if (base.length() < name.length()) {
                String[] indices =
                        name.substring(base.length() + 1, name.length() - 1).split("]\\[", -1);
                List<Long> position = Arrays.stream(indices).map(Long::valueOf).toList();
                arrays.computeIfAbsent(base, key -> new ArrayList<>()).add(new Element(name, position));
            }
        }
        return arrays;
    }

    /** The elements among {@code names} of the array that is named at {@code site}; at least one. */
    Selection select(String kind, Collection<String> names, List<Term> indices, Site site) {
        String base = site.token().getText();
        List<Element> elements =
                arrays.computeIfAbsent(names, Elements::arrange).getOrDefault(base, List.of());
        if (elements.stream().noneMatch(element -> element.position.size() == indices.size())) {
            throw site.error(unknown(kind, base + "[...]".repeat(indices.size()), names));
        }
        List<Optional<Span>> spans = indices.stream()
                .map(index -> Optional.ofNullable(Span.of(index)))
                .toList();
        Sizes sizes = new Sizes();
        long size = indices.stream().mapToLong(sizes::of).sum();
        List<Guarded<String>> candidates = new ArrayList<>();
        for (Element element : elements) {
            boolean possible = element.position.size() == indices.size();
            for (int i = 0; possible && i < indices.size(); i++) {
                possible = spans.get(i).isEmpty() || spans.get(i).get().contains(element.position.get(i));
            }
            if (possible) {
                expansion.spend(size, site);
                candidates.add(new Guarded<>(at(element, indices), element.name));
            }
        }
        if (candidates.isEmpty()) {
            throw site.error("this index is always out of range: the elements are " + elements.get(0).name + " to "
                    + elements.get(elements.size() - 1).name);
        }
        BigInteger positions = BigInteger.ONE;
        for (Optional<Span> span : spans) {
            positions = positions.multiply(span.map(Span::size).orElse(BigInteger.ZERO));
        }
        return new Selection(candidates, positions.equals(BigInteger.valueOf(candidates.size())));
    }

    private static Condition at(Element element, List<Term> indices) {
        List<Condition> tests = new ArrayList<>();
        for (Term index : indices) {
            tests.add(Logic.compare(
                    Condition.Relation.EQUAL, index, new Term.Literal(element.position.get(tests.size()))));
        }
        return Logic.all(tests);
    }
}
