package org.blindfold.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Works through a list on several threads. */
public final class Jobs {
    private Jobs() {}

    /** Calls {@code work} once for each index below {@code size}, starting them in order. A failure stops the rest. */
    public static void run(int size, int jobs, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            try {
                for (int index = next.getAndIncrement(); index < size; index = next.getAndIncrement()) {
                    work.accept(index);
                }
            } finally {
                next.set(size);
            }
        };
        List<FutureTask<Boolean>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(jobs, size); i++) {
            helpers.add(new FutureTask<>(loop, true));
            DeepStack.thread(helpers.get(i - 1)).start();
        }
        loop.run();
        helpers.forEach(helper -> DeepStack.await(helper, null));
    }
}
