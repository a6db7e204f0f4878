package org.pivotlab.scene.simplex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Journey;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.simplex.TableauFacts;
import org.pivotlab.scene.picture.Beat;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.RichText;

/** The beats of the tableau methods: one tableau that stays in its place, with the region beside it. */
public final class PivotScene {
    /** With more rows to clear, only the first is shown, and the rest follow in one beat. */
    private static final int MOST_CLEARED_SINGLY = 5;

    private final Step step;
    private final TableauFacts facts;

    public PivotScene(Step step, TableauFacts facts) {
        this.step = step;
        this.facts = facts;
    }

    public List<Beat> beats() {
        return switch (facts.event()) {
            case STANDARD_FORM -> told(step.explanation().text(), Writing.of(Writing.Style.EQUATIONS));
            case ENTERING ->
                told(
                        RichText.of(
                                "Each unit of {} {} {} by {}. So let it rise from 0: {} enters.",
                                entering(),
                                facts.improves(),
                                facts.objective(),
                                Hue.ENTERING.bold(facts.gain()),
                                entering()),
                        Writing.of(Writing.Style.PLAIN));
            case RATIO_TEST -> told(ratioTest(), Writing.of(Writing.Style.RATIOS));
            case DUAL_LEAVING ->
                told(
                        RichText.of(
                                "{} is {}, and no variable may be negative. So it leaves the basis.",
                                leaving(),
                                Hue.LEAVING.bold(facts.value(facts.leavingLine()))),
                        Writing.of(Writing.Style.PLAIN));
            case DUAL_RATIO_TEST ->
                told(
                        RichText.of(
                                "Of the variables that can bring {} up to 0, none costs less for each unit than {}, at {}. So it enters.",
                                leaving(),
                                entering(),
                                facts.dualRatio(facts.enteringPlace()).content()),
                        Writing.of(Writing.Style.DUAL_RATIOS));
            case PIVOTED -> pivot();
            case FIRST_TABLEAU, OPTIMAL, OTHER -> told(step.explanation().text(), Writing.of(Writing.Style.PLAIN));
        };
    }

    private RichText ratioTest() {
        int line = facts.leavingLine();
        boolean isTie = IntStream.range(0, facts.lines())
                .anyMatch(other -> other != line
                        && facts.fall(other).isPresent()
                        && facts.ratio(other).equals(facts.ratio(line)));
        if (isTie) {
            return RichText.of(
                    "Several variables fall to 0 together, at {} = {}. Only one of them can leave, and {} does.",
                    entering(),
                    facts.ratio(line),
                    leaving());
        }
        return facts.slackOf(line)
                .map(row -> RichText.of(
                        "Row {} stops the rise first, at {} = {}. There {} has fallen to 0, so it leaves.",
                        Hue.LEAVING.bold(row),
                        entering(),
                        facts.ratio(line),
                        leaving()))
                .orElseGet(() -> RichText.of(
                        "{} is the first to fall to 0, at {} = {}. So it leaves.",
                        leaving(),
                        entering(),
                        facts.ratio(line)));
    }

    private List<Beat> pivot() {
        TableauFacts before = facts.before();
        List<Integer> toClear = IntStream.range(0, facts.lines())
                .filter(line -> line != facts.leavingLine() && !before.isZero(line, facts.enteringPlace()))
                .boxed()
                .toList();
        Set<Integer> old = new HashSet<>(toClear);
        List<Beat> beats = new ArrayList<>(told(division(before), pivoting(old, TableauFacts.NONE)));
        for (int line : toClear.size() <= MOST_CLEARED_SINGLY ? toClear : toClear.subList(0, 1)) {
            beats.addAll(told(clearing(before, line), pivoting(old, line)));
            old.remove(line);
        }
        RichText done = RichText.of(
                toClear.size() <= MOST_CLEARED_SINGLY
                        ? "Now {} is in its own row alone. The new point has {}."
                        : "The other rows are cleared in the same way, and {} is in its own row alone. The new point has {}.",
                entering(),
                Hue.TEXT.bold(facts.objectiveValue()));
        beats.addAll(told(done, Writing.of(Writing.Style.PLAIN)));
        return beats;
    }

    private RichText division(TableauFacts before) {
        RichText leaving = Hue.LEAVING.bold(before.label(facts.leavingLine()).content());
        if (facts.isDictionary()) {
            return RichText.of("Solve the equation of {} for {}. The two change sides.", leaving, entering());
        }
        return before.pivot().equals(Rational.ONE)
                ? RichText.of(
                        "{} takes over the row of {}. Its {} is already 1, so the row stays as it is.",
                        entering(),
                        leaving,
                        Hue.PIVOT.bold("pivot"))
                : RichText.of(
                        "{} takes over the row of {}. Divide that row by the {}, so that {} has a 1 there.",
                        entering(),
                        leaving,
                        Hue.PIVOT.bold(Phrase.of("pivot, {}", before.pivot())),
                        entering());
    }

    private RichText clearing(TableauFacts before, int line) {
        Phrase row = before.label(line).content();
        return facts.isDictionary()
                ? RichText.of(
                        "Put that equation in place of {} in the equation of {}. This adds {}, and {} cancels.",
                        entering(),
                        row,
                        Hue.PIVOT.bold("these terms"),
                        entering())
                : RichText.of(
                        before.isPositive(line, facts.enteringPlace())
                                ? "Subtract {} from row {}. That clears its {}."
                                : "Add {} to row {}. That clears its {}.",
                        Hue.PIVOT.bold(Phrase.of("{} × the pivot row", before.sizeOfMultiple(line))),
                        row,
                        entering());
    }

    private static Writing pivoting(Set<Integer> old, int clearing) {
        return new Writing(Writing.Style.PIVOTING, Set.copyOf(old), clearing);
    }

    private RichText entering() {
        return Hue.ENTERING.bold(facts.variable(facts.enteringPlace()));
    }

    private RichText leaving() {
        return Hue.LEAVING.bold(facts.label(facts.leavingLine()).content());
    }

    private List<Beat> told(Object caption, Writing writing) {
        return Beat.telling(step.title(), caption, picture -> {
            Optional<Journey> journey = step.journey().filter(RegionPicture::canDraw);
            TableauGrid grid = new TableauGrid(picture, facts, journey.isPresent());
            new TableauPicture(picture, facts, grid, writing).draw();
            journey.ifPresent(walk -> grid.region.ifPresent(
                    area -> new RegionPicture(picture, walk, area).draw(writing.style() == Writing.Style.PIVOTING)));
        });
    }
}
