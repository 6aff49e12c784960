package org.blindfold.internal.export;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.blindfold.internal.syntax.IsplSyntax;

/** Gives the names of one namespace distinct ISPL identifiers. A name that already is one keeps it. */
final class Identifiers {
    private final Map<String, String> chosen = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    Identifiers(Collection<String> names, Collection<String> reserved) {
        this(names, reserved, UnaryOperator.identity());
    }

    /** A name that must change comes to resemble its {@code hint}. */
    Identifiers(Collection<String> names, Collection<String> reserved, UnaryOperator<String> hint) {
        taken.addAll(reserved);
        for (String name : names) {
            if (IsplSyntax.isName(name) && taken.add(name)) {
                chosen.put(name, name);
            }
        }
        names.forEach(name -> chosen.computeIfAbsent(name, key -> fresh(hint.apply(key))));
    }

    String of(String name) {
        return Objects.requireNonNull(chosen.get(name));
    }

    List<String> of(List<String> names) {
        return names.stream().map(this::of).toList();
    }

    /** An unused identifier that resembles {@code name}; a keyword gains an underscore, and {@code a[1]} becomes {@code a_1}. */
    String fresh(String name) {
        String base = name.replace("[-", "_m")
                .replace("]", "")
                .replaceAll("[^a-zA-Z0-9_]", "_")
                .replaceFirst("^(?![a-zA-Z])", "x");
        base = IsplSyntax.isName(base) ? base : base + "_";
        String candidate = base;
        for (int number = 2; !taken.add(candidate); number++) {
            candidate = base + "_" + number;
        }
        return candidate;
    }
}
