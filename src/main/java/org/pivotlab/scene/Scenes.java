package org.pivotlab.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.io.Doubt;
import org.pivotlab.lesson.Cue;
import org.pivotlab.lesson.NoteText;
import org.pivotlab.lesson.Replay;
import org.pivotlab.lesson.Script;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Notation;
import org.pivotlab.method.board.Proof;
import org.pivotlab.method.bulavskii.MarketFacts;
import org.pivotlab.method.decomposition.DecompositionState;
import org.pivotlab.method.elimination.SnapshotStep;
import org.pivotlab.method.gub.GubFacts;
import org.pivotlab.method.leontief.PriceFacts;
import org.pivotlab.method.revised.EtaFacts;
import org.pivotlab.method.shared.integer.CutState;
import org.pivotlab.method.shared.integer.TreeState;
import org.pivotlab.method.simplex.TableauFacts;
import org.pivotlab.method.transportation.TransportStep;
import org.pivotlab.problem.Outcome;
import org.pivotlab.scene.bulavskii.MarketScene;
import org.pivotlab.scene.decomposition.RoundScene;
import org.pivotlab.scene.elimination.FillInScene;
import org.pivotlab.scene.gub.GubScene;
import org.pivotlab.scene.integer.CutScene;
import org.pivotlab.scene.integer.TreeScene;
import org.pivotlab.scene.leontief.PricesScene;
import org.pivotlab.scene.picture.Beat;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.MethodScene;
import org.pivotlab.scene.picture.RichText;
import org.pivotlab.scene.picture.TableScene;
import org.pivotlab.scene.revised.EtaScene;
import org.pivotlab.scene.simplex.PivotScene;
import org.pivotlab.scene.transportation.RouteScene;

/** Makes the beats of a step: those of its method's scene, and then what the lesson and the user say there. Words that a note marks as for the window are left to the details. */
public final class Scenes {
    /** The titles of the views whose place a scene takes. A lesson that asks for any other view gets that view. */
    private static final Set<String> REPLACED_VIEWS = Set.of(
            "step",
            "tableau",
            "region",
            "polyhedron",
            "matrix",
            "working basis",
            "keys and flow",
            "pattern",
            "two rules",
            "non-zeros",
            "solve",
            "r and b",
            "three ways",
            "counts",
            "prices",
            "iterates",
            "dual plane",
            "path of v",
            "path of h",
            "distance",
            "story",
            "eta file",
            "inverse",
            "tree",
            "bounds");

    /**
     * What the user has written at a step.
     *
     * @param arePrivate whether notes stay on the lecturer's own screen, all but their questions and answers
     */
    public record Notes(String own, boolean arePrivate) {
        public static final Notes NONE = new Notes("", false);
    }

    private Scenes() {}

    /** Whether Present shows a step as a scene. Otherwise it shows the step's views, in one beat. */
    public static boolean covers(Step step, Script script) {
        return sceneOf(step, Notation.USUAL).isPresent()
                && script.views().stream().allMatch(view -> REPLACED_VIEWS.contains(view.toLowerCase(Locale.ROOT)));
    }

    /** Whether → passes a step on its way to the next, as it does most sweeps of a long iteration. */
    public static boolean isPassed(Step step, Script script, Notes notes) {
        return sceneOf(step, Notation.USUAL).filter(MethodScene::isPassed).isPresent()
                && covers(step, script)
                && misprints(step, script).isEmpty()
                && remarks(step, script, notes, List.of()).stream()
                        .allMatch(remark -> remark.plain().isBlank());
    }

    /**
     * There is at least one.
     *
     * @param doubts about the reading of the problem, which are told at the verdict
     */
    public static List<Beat> beats(Step step, Script script, Notes notes, List<Doubt> doubts, Notation notation) {
        if (!covers(step, script)) {
            return List.of(new Beat(
                    step.title(),
                    RichText.from(step.explanation().text()),
                    picture -> TableScene.draw(picture, step.tables(notation))));
        }
        List<Beat> beats = new ArrayList<>(sceneOf(step, notation).orElseThrow().beats());
        Beat last = beats.get(beats.size() - 1);
        remarks(step, script, notes, doubts)
                .forEach(remark -> beats.addAll(Beat.telling(last.title(), remark, last.drawing())));
        beats.addAll(misprints(step, script));
        return beats;
    }

    /** The registry of scenes. */
    private static Optional<MethodScene> sceneOf(Step step, Notation notation) {
        if (step instanceof SnapshotStep snapshot) {
            return Optional.of(new FillInScene(snapshot, notation));
        } else if (step instanceof DecompositionState round) {
            return Optional.of(new RoundScene(round, notation));
        } else if (step instanceof TreeState tree) {
            return Optional.of(new TreeScene(step, tree));
        } else if (step instanceof CutState cuts) {
            return Optional.of(new CutScene(step, cuts, notation));
        } else if (step instanceof TransportStep routes) {
            return Optional.of(new RouteScene(routes));
        }
        return TableauFacts.of(step, notation)
                .<MethodScene>map(facts -> new PivotScene(step, facts))
                .or(() -> EtaFacts.of(step).map(facts -> new EtaScene(step, facts, notation)))
                .or(() -> GubFacts.of(step).map(facts -> new GubScene(step, facts)))
                .or(() -> PriceFacts.of(step).map(facts -> new PricesScene(step, facts, notation)))
                .or(() -> MarketFacts.of(step).map(facts -> new MarketScene(step, facts, notation)));
    }

    /** Where a paper's printed values differ from the computed ones, over a table of both. */
    private static List<Beat> misprints(Step step, Script script) {
        return script.cue().stream()
                .flatMap(cue -> cue.printed().stream()
                        .map(printed -> new Replay(new Cue(cue.at(), "", null, List.of(printed), null), step)))
                .flatMap(replay -> replay.differences().stream()
                        .flatMap(remark -> Beat.telling(
                                "Beside the paper",
                                RichText.of("{} {}", Hue.VIOLATED.bold(remark.name() + ":"), remark.text()),
                                picture -> TableScene.draw(
                                        picture, replay.table().stream().toList()))
                                .stream()))
                .toList();
    }

    private static List<RichText> remarks(Step step, Script script, Notes notes, List<Doubt> doubts) {
        List<RichText> remarks = new ArrayList<>();
        if (step.outcome().orElse(null) instanceof Outcome.Proved proved) {
            remarks.add(RichText.of(
                    "{}. This has been checked in exact fractions.", Hue.KEY.bold(new Proof(proved).headline())));
            doubts.forEach(doubt -> remarks.add(RichText.of("{} {}", Hue.VIOLATED.bold("Warning:"), doubt.describe())));
        }

        Stream.concat(script.cue().map(Cue::note).stream(), Stream.of(notes.own()))
                .map(NoteText::onPaper)
                .forEach(text -> {
                    if (!notes.arePrivate()) {
                        remarks.add(RichText.from(NoteText.typeset(text.text())));
                    }
                    remarks.add(Hue.PIVOT.bold(NoteText.typeset(text.question())));
                    remarks.add(RichText.from(NoteText.typeset(text.answer())));
                });
        return remarks;
    }
}
