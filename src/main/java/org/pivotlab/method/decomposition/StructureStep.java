package org.pivotlab.method.decomposition;

import java.util.List;
import java.util.Optional;
import org.pivotlab.method.Move;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;

/** The first step: the parts of the problem. */
final class StructureStep extends RoundStep {
    private final boolean wasFound;

    StructureStep(Firm firm, boolean wasFound) {
        super(firm, Optional.empty(), List.of(), List.of());
        this.wasFound = wasFound;
    }

    @Override
    public String kind() {
        return "structure";
    }

    @Override
    public String title() {
        return isNested() ? "The stages" : "The blocks";
    }

    @Override
    Flow flow() {
        return Flow.NONE;
    }

    @Override
    public Explanation explanation() {
        List<Symbol> shared = firm.top.ownRows().stream()
                .map(i -> Symbol.row(firm.whole.rows().get(i).name()))
                .toList();
        Explanation text = isNested()
                ? Explanation.of(
                        "The rows form {} stages, and a variable belongs to the first stage that uses it. The last stage is the master. All the stages before it are its one block, which is solved in the same way.",
                        RoundTables.inOrder(firm.top).size())
                : Explanation.of(
                        "The problem has {}, tied by {}. A coordinator will see only what is shared, and each block only its own rows.",
                        Phrase.count(firm.top.parts().size(), "block"),
                        shared.isEmpty() ? "no row" : Phrase.list(shared));
        if (!isNested() && !firm.top.ownVariables().isEmpty()) {
            text = text.then(
                    "The master keeps what is in no block: {}.",
                    Phrase.list(firm.top.ownVariables().stream()
                            .map(Algebra.variables(firm.whole)::get)
                            .toList()));
        }
        if (firm.top.parts().stream().anyMatch(part -> part.unit().isPresent())) {
            text = text.remark(
                    "Generalized programming",
                    "A column here may be any point of a polyhedron. Its corners are proposed like plans, but they can be used at any level, so they get no convexity row.");
        }
        List<Phrase> swept = firm.top.parts().stream()
                .filter(part -> firm.rules.solverOf(priced(part)).id().equals("leontief"))
                .map(this::call)
                .toList();
        if (firm.rules.solver() == Rules.Solver.LEONTIEF) {
            text = text.remark(
                    "Leontief blocks",
                    "The Leontief iteration prices {}.",
                    swept.isEmpty() ? "no block, since none is of that class" : Phrase.list(swept));
        }
        return wasFound
                ? text.remark(
                        "Detected",
                        "No partition was given, so this one was found from the matrix. It can be changed in the toolbar.")
                : text;
    }

    @Override
    Reply advance(Move move, Firm next) {
        if (!move.equals(Move.NEXT)) {
            return Reply.outOfTurn(move);
        }
        List<Answer> first = next.firstAnswers(next.top);
        Step after = Firm.infeasibleAmong(first)
                .map(answer -> EndStep.ofEmptyBlock(next, answer))
                .orElseGet(() -> new FirstAnswersStep(next, first));
        return Reply.taken(MeetingStep.before(after, next, readings));
    }
}
