package org.pivotlab.tutor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import org.pivotlab.io.InputException;
import org.pivotlab.io.files.PropertiesFile;
import org.pivotlab.method.Methods;

/** The lessons done, and how each skill has gone lately. It has a file of its own, so that nothing else is lost if it is damaged. */
public final class Progress {
    private static final String FORMAT = "1";
    private static final int REMEMBERED = 10;

    /** The marks are 1 for right at once and 0 for not, the latest last. */
    public record Skill(String method, String name, String marks) {
        public long misses() {
            return marks.chars().filter(mark -> mark == '0').count();
        }
    }

    private final PropertiesFile values;
    private Runnable saver = () -> {};

    /** With no folder, or with the file of a later release in it, progress lasts for this run only. */
    public Progress(Optional<Path> home) {
        PropertiesFile stored = new PropertiesFile(home.map(folder -> folder.resolve("progress.properties")));
        boolean isOfLaterRelease = stored.get("format").orElse(FORMAT).matches("[2-9]|[0-9]{2,}");
        values = isOfLaterRelease ? new PropertiesFile(Optional.empty()) : stored;
    }

    /** The saver is called after each change, and should see to it that {@link #save} is. */
    public void saveBy(Runnable otherSaver) {
        saver = otherSaver;
    }

    /** Writes the changes, and takes up the progress that other windows have made. */
    public void save() throws InputException {
        values.save();
    }

    public void finish(String lesson) {
        if (values.get("lesson/" + lesson).isEmpty()) {
            change(all -> all.setProperty("lesson/" + lesson, "done"));
        }
    }

    public List<String> lessons() {
        return values.keys().stream()
                .filter(key -> key.startsWith("lesson/"))
                .map(key -> key.split("/", 2)[1])
                .sorted()
                .toList();
    }

    public void note(String method, String skill, boolean wasRight) {
        String key = "skill/" + method + "/" + skill;
        change(all -> {
            String marks = all.getProperty(key, "").replaceAll("[^01]", "") + (wasRight ? "1" : "0");
            all.setProperty(key, marks.substring(Math.max(0, marks.length() - REMEMBERED)));
        });
    }

    /** The weakest first. */
    public List<Skill> skills() {
        return values.keys().stream()
                .sorted()
                .filter(key -> key.matches("skill/[^/]+/.+")
                        && values.get(key).orElse("").matches("[01]+"))
                .map(key -> new Skill(
                        key.split("/", 3)[1],
                        key.split("/", 3)[2],
                        values.get(key).orElse("")))
                .filter(skill ->
                        Methods.ALL.stream().anyMatch(method -> method.id().equals(skill.method())))
                .sorted(Comparator.comparingDouble(
                        skill -> -(double) skill.misses() / skill.marks().length()))
                .toList();
    }

    public void clear() {
        change(Properties::clear);
    }

    private void change(Consumer<Properties> edit) {
        values.change(edit.andThen(all -> all.setProperty("format", FORMAT)));
        saver.run();
    }
}
