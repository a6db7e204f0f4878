package org.pivotlab.method.gub;

import java.util.List;
import java.util.stream.IntStream;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;

/** The basis from which a phase starts. */
final class BasisStep extends GubStep {
    private final boolean isFirst;

    BasisStep(Position position, boolean isFirst) {
        super(position);
        this.isFirst = isFirst;
    }

    @Override
    public String kind() {
        return isFirst ? "basis" : "phase-two";
    }

    @Override
    public String title() {
        return isFirst ? "The working basis" : "Phase II begins";
    }

    @Override
    public Stage stage() {
        return Stage.START;
    }

    @Override
    public Explanation explanation() {
        if (!isFirst) {
            return Explanation.of(
                            "Every artificial is 0, so the point is feasible. From here π is the first row of B⁻¹, and {} is maximized.",
                            form.symbol(0))
                    .formula("{} = {}", form.symbol(0), basis.values().get(0));
        }
        Explanation text = form.sets() == 0
                ? Explanation.of("With no keys, B is the whole basis.")
                : Explanation.of(
                        "Each set has one basic variable as its key: {}. A key takes up whatever its set leaves of 1, so raising another column lowers the key, and acts as the difference of the two. Those differences form B.",
                        Phrase.list(symbols(basis.keys())));
        if (form.size() <= 6) {
            text = text.formula(
                    "B = {}",
                    Phrase.tuple(basis.columns().stream().map(basis::label).toList()));
        }
        List<Integer> artificials = IntStream.range(form.firstArtificial, form.columns.size())
                .boxed()
                .toList();
        return position.isPhaseOne()
                ? text.remark(
                        "Phase I",
                        "With the keys at 1, some rows hold only with an artificial: {}. The same method first drives their sum from {} to 0.",
                        Phrase.list(symbols(artificials)),
                        Position.artificialSum(basis))
                : text;
    }
}
