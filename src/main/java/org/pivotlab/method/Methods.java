package org.pivotlab.method;

import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.pivotlab.problem.Subject;

/** The registry of methods. They are listed in META-INF/services, so that this package does not depend on theirs. */
public final class Methods {
    public static final List<Method> ALL = ServiceLoader.load(Method.class, Methods.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Methods() {}

    /** The method, or an {@link IllegalArgumentException} with a message for the user. */
    public static Method withId(String id) {
        List<String> ids = ALL.stream().map(Method::id).toList();
        if (!ids.contains(id)) {
            throw new IllegalArgumentException(
                    "There is no method “" + id + "”. The methods are: " + String.join(", ", ids) + ".");
        }
        return ALL.get(ids.indexOf(id));
    }

    /** The method used when none is asked for, with values for these options. */
    public static Method defaultFor(Subject subject, Set<String> keys) {
        return ALL.stream()
                .filter(method -> method.isPreferredFor(subject)
                        && method.options().stream().map(Option::key).toList().containsAll(keys))
                .findFirst()
                .or(() -> ALL.stream().filter(method -> method.takes(subject)).findFirst())
                .orElse(ALL.get(0));
    }
}
