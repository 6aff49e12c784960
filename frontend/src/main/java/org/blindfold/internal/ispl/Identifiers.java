package org.blindfold.internal.ispl;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gives the names of one namespace distinct ISPL identifiers. A name that already is one keeps it. */
final class Identifiers {
    private final Map<String, String> chosen = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    Identifiers(Collection<String> names, Collection<String> reserved) {
        taken.addAll(reserved);
        for (String name : names) {
            if (IsplSyntax.isName(name) && taken.add(name)) {
                chosen.put(name, name);
            }
        }
        names.forEach(name -> chosen.computeIfAbsent(name, this::fresh));
    }

    String of(String name) {
        return Objects.requireNonNull(chosen.get(name));
    }

    /** An unused identifier that resembles {@code name}; a keyword gains an underscore. */
    String fresh(String name) {
        String base = name.replaceAll("[^a-zA-Z0-9_]", "_").replaceFirst("^(?![a-zA-Z])", "x");
        base = IsplSyntax.isName(base) ? base : base + "_";
        String candidate = base;
        for (int number = 2; !taken.add(candidate); number++) {
            candidate = base + "_" + number;
        }
        return candidate;
    }
}
