package org.pivotlab.method;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * A setting of a method, declared once for the toolbar, {@code --set}, lessons and saved files.
 *
 * @param choices every allowed text, or none if it is typed freely
 * @param reader turns text into the value, or throws {@link IllegalArgumentException} with a message for the user
 */
public record Option<T>(
        String key, String label, String help, String defaultText, List<String> choices, Function<String, T> reader) {

    /** A choice among an enum's constants, spelled {@code like-this}. The first is the default. */
    public static <E extends Enum<E>> Option<E> choice(String key, String label, String help, Class<E> type) {
        List<E> constants = Arrays.asList(type.getEnumConstants());
        List<String> choices = constants.stream().map(Option::spelling).toList();
        return new Option<>(key, label, help, choices.get(0), choices, text -> constants.get(choices.indexOf(text)));
    }

    public static Option<Boolean> flag(String key, String label, String help, boolean byDefault) {
        List<String> choices = List.of(String.valueOf(byDefault), String.valueOf(!byDefault));
        return new Option<>(key, label, help, choices.get(0), choices, Boolean::valueOf);
    }

    public static <T> Option<T> typed(
            String key, String label, String help, String defaultText, Function<String, T> reader) {
        return new Option<>(key, label, help, defaultText, List.of(), reader);
    }

    /** A list of names, separated by commas, or by spaces if there is no comma. It is empty unless given. */
    public static Option<List<String>> names(String key, String label, String help) {
        return typed(key, label, help, "", OptionNames::read);
    }

    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A choice as the window writes it: "greatest-improvement" is "Greatest improvement". */
    public static String spoken(String choice) {
        return switch (choice) {
            case "true" -> "Yes";
            case "false" -> "No";
            case "north-west" -> "North-west";
            case "big-m" -> "Big-M";
            case "two-phase" -> "Two-phase";
            case "gauss-seidel" -> "Gauss-Seidel";
            default ->
                choice.length() < 2
                        ? choice
                        : Character.toUpperCase(choice.charAt(0))
                                + choice.substring(1).replace('-', ' ');
        };
    }

    T read(String text) {
        if (!choices.isEmpty() && !choices.contains(text)) {
            throw new IllegalArgumentException(
                    key + " must be one of " + String.join(", ", choices) + ", not “" + text + "”.");
        }
        try {
            return reader.apply(text);
        } catch (IllegalArgumentException unreadable) {
            throw new IllegalArgumentException(key + ": " + unreadable.getMessage(), unreadable);
        }
    }
}
