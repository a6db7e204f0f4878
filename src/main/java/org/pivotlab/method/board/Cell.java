package org.pivotlab.method.board;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.pivotlab.annotation.Internal;
import org.pivotlab.method.Move;

/**
 * One place in a {@link Table}.
 *
 * @param about the variables and rows that light up when it is pointed at, and the reverse
 * @param derivation how its number was computed, made only when asked for
 * @param move what clicking it does
 */
public record Cell(
        Phrase content,
        Set<Mark> marks,
        Set<Symbol> about,
        Supplier<Phrase> derivation,
        Optional<Move> move,
        @Internal Role role) {
    public static final Cell BLANK = of(Phrase.empty());

    /** What a cell is for, where code needs to know. Unlike a {@link Mark}, it is not shown. */
    @Internal
    public enum Role {
        /** It heads a column of the ratios of a ratio test. */
        RATIO_HEADING,
        OTHER
    }

    @Internal
    public Cell {}

    public Cell(Phrase content, Set<Mark> marks, Set<Symbol> about, Supplier<Phrase> derivation, Optional<Move> move) {
        this(content, marks, about, derivation, move, Role.OTHER);
    }

    /** A cell of a phrase, scalar, count or words. A cell that holds just a symbol is about that symbol. */
    public static Cell of(Object content) {
        if (content instanceof Cell cell) {
            return cell;
        }
        Set<Symbol> about = content instanceof Symbol symbol ? Set.of(symbol) : Set.of();
        return new Cell(Phrase.from(content), Set.of(), about, () -> Phrase.empty(), Optional.empty());
    }

    @Internal
    public Cell withRole(Role newRole) {
        return new Cell(content, marks, about, derivation, move, newRole);
    }

    public Cell showing(Phrase newContent) {
        return new Cell(newContent, marks, about, derivation, move, role);
    }

    public Cell marked(Mark mark) {
        Set<Mark> all = EnumSet.of(mark);
        all.addAll(marks);
        return new Cell(content, all, about, derivation, move, role);
    }

    public Cell unmarked(Mark mark) {
        Set<Mark> rest = EnumSet.noneOf(Mark.class);
        rest.addAll(marks);
        rest.remove(mark);
        return new Cell(content, rest, about, derivation, move, role);
    }

    public Cell markedIf(boolean condition, Mark mark) {
        return condition ? marked(mark) : this;
    }

    public Cell about(Symbol... symbols) {
        return about(List.of(symbols));
    }

    public Cell about(List<Symbol> symbols) {
        Set<Symbol> all = new HashSet<>(about);
        all.addAll(symbols);
        return new Cell(content, marks, all, derivation, move, role);
    }

    public Cell derivedBy(Supplier<Phrase> how) {
        return new Cell(content, marks, about, how, move, role);
    }

    public Cell playing(Move onClick) {
        return new Cell(content, marks, about, derivation, Optional.of(onClick), role);
    }
}
