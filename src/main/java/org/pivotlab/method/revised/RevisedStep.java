package org.pivotlab.method.revised;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Journey;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Conversion;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.elimination.Elimination;
import org.pivotlab.method.elimination.FillPattern;
import org.pivotlab.method.elimination.FormTables;
import org.pivotlab.method.revised.RevisedAlgorithm.Edge;
import org.pivotlab.method.revised.RevisedAlgorithm.Entering;
import org.pivotlab.method.revised.RevisedAlgorithm.Exhausted;
import org.pivotlab.method.revised.RevisedAlgorithm.Leaving;
import org.pivotlab.method.revised.RevisedAlgorithm.State;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Enter;
import org.pivotlab.method.shared.Choice.Leave;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.method.shared.Narration;
import org.pivotlab.problem.NamedMatrix;

/** A state of the revised simplex method, as a step. */
final class RevisedStep extends NarratedStep<State> implements InverseStep {
    final RevisedProgress progress;
    final RevisedBasis basis;
    final RevisedNames names;
    private final Optional<Study> study;

    RevisedStep(State state, Optional<Study> study) {
        super(state, RevisedNarration.LISTING, state.progress().basis().form().problem());
        this.study = study;
        progress = state.progress();
        basis = progress.basis();
        names = new RevisedNames(basis);
    }

    @Override
    protected Narration narration() {
        return new RevisedNarration(this).narration();
    }

    @Override
    protected Step after(Choice choice) {
        State next = RevisedAlgorithm.next(state, choice);
        return next instanceof Exhausted exhausted ? RevisedNarration.halt(exhausted) : new RevisedStep(next, study);
    }

    @Override
    protected Move moveOf(Choice choice) {
        if (choice instanceof Enter enter) {
            return names.entering(enter.column());
        }
        return choice instanceof Leave leave ? names.leaving(leave.place()) : REINVERT;
    }

    @Override
    protected Reply otherwise(Move move) {
        return new RevisedQuestions(this).objection(move);
    }

    @Override
    public Optional<Question> question() {
        return new RevisedQuestions(this).question();
    }

    @Override
    protected Map<String, Long> ownCounts() {
        return Map.of(
                "pivots",
                (long) progress.ledger().iterations(),
                "inversions",
                progress.ledger().inversions());
    }

    /** The inverse, with the values, the prices and the entering column. */
    @Override
    protected long held() {
        return progress.inverse().size() + 3L * basis.size();
    }

    @Override
    protected Map<String, List<Scalar>> usualQuantities() {
        return Map.of(
                "objective",
                List.of(basis.objective()),
                "point",
                List.copyOf(basis.form().point(basis.allValues())));
    }

    @Override
    public Optional<NamedMatrix> basis() {
        return Optional.of(basis.form().matrixOf(basis.columns()));
    }

    @Override
    public Optional<Journey> journey() {
        return Optional.of(new Journey(basis.form().problem(), progress.path(), heading(), List.of()));
    }

    private Optional<Journey.Heading> heading() {
        if (state instanceof Leaving leaving) {
            List<Symbol> blocking =
                    new Conversion(basis.form()).meaningsOf(basis.columns().get(leaving.place()));
            return heading(leaving.edge(), Optional.of(leaving.edge().test().theta()), blocking);
        }
        return state instanceof Entering entering
                ? heading(entering.edge(), Optional.empty(), List.of())
                : Optional.empty();
    }

    private Optional<Journey.Heading> heading(Edge edge, Optional<Rational> length, List<Symbol> blocking) {
        return Optional.of(new Journey.Heading(
                basis.form().direction(basis.edge(edge.entering(), edge.direction())), length, Set.copyOf(blocking)));
    }

    @Override
    public FillPattern lastInversion() {
        Elimination elimination = progress.inverse().form().elimination();
        return FillPattern.of(elimination.matrix(), elimination.pivots());
    }

    @Override
    public List<Table> formTables() {
        Elimination elimination = progress.inverse().form().elimination();
        return new FormTables(elimination.matrix(), elimination.pivots()).both(FormTables.NO_LINE);
    }

    @Override
    public List<Eta> etas() {
        return progress.inverse().etas();
    }

    @Override
    public Table etaFile() {
        List<Eta> etas = etas();
        TableByColumns columns = new TableByColumns()
                .column("basic", place -> names.header(basis.columns().get(place)));
        for (int k = 0; k < etas.size(); k++) {
            Eta eta = etas.get(k);
            Cell header = Cell.of(RevisedNames.eta(k + 1))
                    .derivedBy(() ->
                            Phrase.of("{} replaced {}.", names.column(eta.entering()), names.column(eta.leaving())));
            columns.column(header, place -> {
                Rational value = eta.column().get(place);
                return value.isZero() ? Cell.BLANK : Cell.of(value).markedIf(place == eta.place(), Mark.PIVOT);
            });
        }
        return columns.table(etas.isEmpty() ? "The eta file is empty" : "The eta file", basis.size());
    }

    @Override
    public Ledger ledger() {
        return progress.ledger();
    }

    @Override
    public Optional<Study> study() {
        return study;
    }

    @Override
    public Optional<String> event() {
        if (state instanceof RevisedAlgorithm.Inverted inverted) {
            return inverted.discarded().map(old -> "reinversion");
        }
        return Optional.of("Phase II").filter(name -> state instanceof RevisedAlgorithm.PhaseTwoBegun);
    }
}
