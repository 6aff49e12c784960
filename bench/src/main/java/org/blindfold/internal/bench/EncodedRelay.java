package org.blindfold.internal.bench;

import org.blindfold.internal.check.Checker;
import org.blindfold.internal.model.Model;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A relay on fresh BDD tables for each call, because warm caches would answer a repeated check at once. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class EncodedRelay {
    Relay relay;
    Checker checker;

    @Setup(Level.Invocation)
    public void encode(Relay source, Library library) {
        relay = source;
        Model model = source.loaded.model();
        checker = new Checker(Checks.open(library.backend, model), model);
    }

    @TearDown(Level.Invocation)
    public void close() {
        checker.game().bdds().close();
    }
}
