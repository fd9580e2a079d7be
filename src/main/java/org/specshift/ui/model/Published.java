package org.specshift.ui.model;

import java.util.Objects;
import javafx.beans.property.ReadOnlyObjectPropertyBase;
import org.jspecify.annotations.Nullable;

/** A value that views read and follow. Only the model can change it, and only within a transition. */
public final class Published<T extends @Nullable Object> extends ReadOnlyObjectPropertyBase<T> {
    private final Transitions owner;
    private @Nullable T value;

    Published(Transitions owner, @Nullable T value) {
        this.owner = owner;
        this.value = value;
    }

    @Override
    @SuppressWarnings("NullAway") // It cannot see that the value is null only where T is nullable.
    public T get() {
        return value;
    }

    @Override
    public Object getBean() {
        return owner;
    }

    @Override
    public String getName() {
        return "";
    }

    void set(@Nullable T other) {
        if (!Objects.equals(value, other)) {
            value = other;
            owner.changed(this);
        }
    }

    void announce() {
        fireValueChangedEvent();
    }
}
