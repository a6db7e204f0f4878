package org.pivotlab.method.board;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.annotation.Internal;

/**
 * Why a step is taken: about two sentences, the formulas with this step's numbers in, and anything worth naming.
 *
 * @param opening the text without what {@link #then} has added, for places that show only one line
 */
public record Explanation(
        Phrase text,
        List<Phrase> formulas,
        List<Remark> remarks,
        @Internal Phrase opening) {
    /**
     * Something that has just happened and has a name, such as degeneracy.
     *
     * @param name for people to read
     * @param topic for code to recognise it by
     */
    public record Remark(String name, Phrase text, @Internal Topic topic) {
        @Internal
        public Remark {}

        public Remark(String name, Phrase text) {
            this(name, text, Topic.OTHER);
        }
    }

    /** What a remark is about, where code needs to know. */
    @Internal
    public enum Topic {
        DEGENERATE_PIVOT,
        RATIO_TIE,
        ALTERNATIVE_OPTIMA,
        /** The problem's dual fits the method that has refused it. The window offers to solve the dual. */
        DUAL_FITS,
        OTHER
    }

    @Internal
    public Explanation {}

    public Explanation(Phrase text, List<Phrase> formulas, List<Remark> remarks) {
        this(text, formulas, remarks, text);
    }

    /** The arguments are those of {@link Phrase#of}. */
    public static Explanation of(String template, Object... arguments) {
        return new Explanation(Phrase.of(template, arguments), List.of(), List.of());
    }

    /** Adds a sentence. */
    public Explanation then(String template, Object... arguments) {
        return new Explanation(Phrase.of("{} {}", text, Phrase.of(template, arguments)), formulas, remarks, opening);
    }

    public Explanation formula(String template, Object... arguments) {
        return new Explanation(text, appended(formulas, Phrase.of(template, arguments)), remarks, opening);
    }

    public Explanation remark(String name, String template, Object... arguments) {
        return remark(Topic.OTHER, name, template, arguments);
    }

    @Internal
    public Explanation remark(Topic topic, String name, String template, Object... arguments) {
        Remark remark = new Remark(name, Phrase.of(template, arguments), topic);
        return new Explanation(text, formulas, appended(remarks, remark), opening);
    }

    @Internal
    public boolean hasRemarkOn(Topic topic) {
        return remarks.stream().anyMatch(remark -> remark.topic() == topic);
    }

    /** The sentences and remarks as one paragraph. A fraction too long to read is rounded and marked ≈. */
    public String plain() {
        return PlainText.of(text, NumberStyle.FRACTIONS)
                + remarks.stream()
                        .map(remark -> " " + remark.name() + ": " + PlainText.of(remark.text(), NumberStyle.FRACTIONS))
                        .collect(Collectors.joining());
    }

    private static <T> List<T> appended(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
