package org.blindfold.internal.tuning;

import java.util.Locale;

/** Something that users refer to by name, in options and in statistics. */
public interface Named {
    /** Its name in the source. */
    String name();

    /** What it is, in a few words. */
    String meaning();

    /** Its name for users, such as {@code bounded-synthesis}. */
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
