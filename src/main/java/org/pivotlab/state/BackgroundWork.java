package org.pivotlab.state;

import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What is being done off the UI thread: how much, and what of it the user is waiting for. */
final class BackgroundWork {
    final Executor uiThread;
    final ReadOnlyIntegerWrapper count = new ReadOnlyIntegerWrapper();
    final ObservableList<PendingWork> activities = FXCollections.observableArrayList();

    BackgroundWork(Executor uiThread) {
        this.uiThread = uiThread;
    }

    static Thread thread(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    void begin(Optional<PendingWork> activity) {
        count.set(count.get() + 1);
        activity.ifPresent(activities::add);
    }

    void end(Optional<PendingWork> activity) {
        activity.ifPresent(activities::remove);
        count.set(count.get() - 1);
    }

    void whenIdle(Runnable action) {
        if (count.get() == 0) {
            action.run();
            return;
        }
        count.addListener(new ChangeListener<Number>() {
            @Override
            public void changed(ObservableValue<? extends Number> property, Number was, Number is) {
                if (is.intValue() == 0) {
                    count.removeListener(this);
                    uiThread.execute(() -> whenIdle(action));
                }
            }
        });
    }
}
