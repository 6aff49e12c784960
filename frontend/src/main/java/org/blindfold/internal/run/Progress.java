package org.blindfold.internal.run;

import org.blindfold.internal.work.Statistics;

/** Hears of each engine that starts, to show what it is doing. */
public interface Progress {
    /** Shows nothing. */
    Progress SILENT = statistics -> {};

    void watch(Statistics statistics);
}
