/**
 * The Java API: load or build a {@link org.blindfold.api.GameModel}, check a formula with {@link
 * org.blindfold.api.Options}, and read the {@link org.blindfold.api.Result}. This is the only public package;
 * everything under {@code org.blindfold.internal} may change in any release.
 *
 * <p>All classes here are immutable and thread-safe, except {@link org.blindfold.api.GameModel.Builder}. Checks may run
 * side by side. BuDDy serves one of them at a time: with {@link org.blindfold.api.Options.Library#BUDDY} the others
 * wait, and with {@link org.blindfold.api.Options.Library#AUTO} they use JavaBDD. */
@NullMarked
package org.blindfold.api;

import org.jspecify.annotations.NullMarked;
