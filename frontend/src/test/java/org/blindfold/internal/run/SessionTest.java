package org.blindfold.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.model.Model;
import org.junit.jupiter.api.Test;

/** Jobs share one limit on memory. */
class SessionTest {
    private static final long LIMIT = 60 << 20;

    @Test
    void jobsStayWithinTheLimitTogetherAndALargeOneGetsAllOfIt() {
        Model model = LoadedModel.read("models/rover.json").model();
        Resources resources = new Resources(Backend.JAVA, null, LIMIT).sharedBy(3);
        AtomicLong inUse = new AtomicLong();
        List<Long> totals = new CopyOnWriteArrayList<>();
        long[] granted = new long[6];
        Jobs.run(granted.length, 3, job -> {
            try (Session session = new Session(model, resources, Progress.SILENT)) {
                granted[job] = session.call(checker -> {
                    long bytes = checker.game().bdds().maxBytes();
                    if (job % 3 == 1 && bytes < LIMIT) {
                        throw new LimitReached(LimitReached.Kind.MEMORY);
                    }
                    totals.add(inUse.addAndGet(bytes));
                    checker.game().count(checker.game().reachable());
                    inUse.addAndGet(-bytes);
                    return bytes;
                });
            }
        });
        assertThat(totals).hasSize(6).allMatch(total -> total <= LIMIT);
        assertThat(granted).containsExactly(LIMIT / 3, LIMIT, LIMIT / 3, LIMIT / 3, LIMIT, LIMIT / 3);
    }
}
