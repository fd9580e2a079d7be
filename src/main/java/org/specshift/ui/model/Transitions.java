package org.specshift.ui.model;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds listeners back until a transition is complete, so that none sees half of one and their order cannot matter. */
final class Transitions {
    private final Set<Published<?>> unannounced = new LinkedHashSet<>();
    private boolean running;

    <T> Published<T> publish(T first) {
        return new Published<>(this, first);
    }

    <T> Published<@Nullable T> publishNone() {
        return new Published<>(this, null);
    }

    /** One that starts within another is announced with it. */
    void run(Runnable transition) {
        if (running) {
            transition.run();
            return;
        }
        running = true;
        try {
            transition.run();
            while (!unannounced.isEmpty()) {
                Published<?> next = unannounced.iterator().next();
                unannounced.remove(next);
                next.announce();
            }
        } finally {
            running = false;
        }
    }

    void changed(Published<?> value) {
        run(() -> unannounced.add(value));
    }
}
