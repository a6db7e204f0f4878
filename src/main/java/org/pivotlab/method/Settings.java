package org.pivotlab.method;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pivotlab.math.WorkCount;
import org.pivotlab.problem.Subject;

/**
 * A method with the values chosen for its options. Every value has been checked.
 *
 * @param implied values that the problem's own text gives, such as its blocks; a chosen value goes before them
 */
public record Settings(Method method, Map<String, String> chosen, Map<String, String> implied) {
    public Settings(Method method, Map<String, String> chosen) {
        this(method, chosen, Map.of());
    }
    /** @throws IllegalArgumentException with a message for the user, if a key or a value is not the method's */
    public Settings {
        chosen = Collections.unmodifiableMap(new TreeMap<>(chosen));
        for (Map.Entry<String, String> entry : chosen.entrySet()) {
            option(method, entry.getKey()).read(entry.getValue());
        }
    }

    public static Settings of(Method method) {
        return new Settings(method, Map.of());
    }

    public Settings with(String key, String text) {
        Map<String, String> changed = new TreeMap<>(chosen);
        changed.put(key, text.strip());
        return new Settings(method, changed, implied);
    }

    public String text(Option<?> option) {
        return chosen.getOrDefault(option.key(), implied.getOrDefault(option.key(), option.defaultText()));
    }

    public <T> T get(Option<T> option) {
        return WorkCount.uncounted(() -> option.read(text(option)));
    }

    /** The first step of a run with these settings. */
    public Step start(Subject subject) {
        return WorkCount.NONE.continued(() -> method.start(subject, this));
    }

    private static Option<?> option(Method method, String key) {
        List<String> keys = method.options().stream().map(Option::key).toList();
        if (!keys.contains(key)) {
            throw new IllegalArgumentException(
                    method.id() + " has no option “" + key + "”. It has: " + String.join(", ", keys) + ".");
        }
        return method.options().get(keys.indexOf(key));
    }
}
