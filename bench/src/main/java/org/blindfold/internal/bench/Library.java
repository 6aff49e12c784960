package org.blindfold.internal.bench;

import org.blindfold.internal.bdd.Backend;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The back end that a benchmark runs on. */
@State(Scope.Benchmark)
public class Library {
    @Param({"JAVA", "BUDDY"})
    public Backend backend = Backend.JAVA;
}
