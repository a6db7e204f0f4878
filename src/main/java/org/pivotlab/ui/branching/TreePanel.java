package org.pivotlab.ui.branching;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.pivotlab.io.AlgebraWriter;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Move;
import org.pivotlab.method.OptionNames;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.PlainText;
import org.pivotlab.method.shared.integer.Branch;
import org.pivotlab.method.shared.integer.Subproblem;
import org.pivotlab.method.shared.integer.TreeState;
import org.pivotlab.problem.Problem;
import org.pivotlab.scene.integer.TreeIndex;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Layouts;
import org.pivotlab.ui.kit.Prose;
import org.pivotlab.ui.kit.View;

/** The tree, with its overview when it is too large to show whole, above what can be done with the chosen node. */
final class TreePanel {
    private static final String SPLIT_ON = "Split on ";
    private static final int MOST_LETTERS_ON_BUTTONS = 52;

    private final SolverState state;
    private final TreeCards cards;
    private final TreeOverview overview;
    private final Prose standing;

    @FXML
    private HBox pictures;

    @FXML
    private HBox words;

    @FXML
    private HBox splits;

    @FXML
    private Button open;

    private Optional<Subproblem> chosen = Optional.empty();

    private TreePanel(SolverState state) {
        this.state = state;
        cards = new TreeCards(state, this::choose);
        overview = new TreeOverview(state, this::choose);
        standing = new Prose(state);
    }

    static View view(SolverState state) {
        TreePanel panel = new TreePanel(state);
        return View.of(Layouts.load("tree", panel), panel::show);
    }

    @FXML
    void initialize() {
        HBox.setHgrow(cards, Priority.ALWAYS);
        pictures.getChildren().setAll(cards, overview);
        overview.prefWidthProperty().bind(pictures.widthProperty().multiply(0.24));
        standing.setId("standing");
        words.getChildren().setAll(standing);
    }

    private void show(Frame frame) {
        TreeState tree = BranchingViews.tree(frame);
        TreeIndex shape = new TreeIndex(tree.nodes());
        cards.show(tree, shape);
        overview.show(tree, shape);
        Layouts.reveal(overview, shape.size() > TreeCards.MOST_UNFOLDED);
        standing.show(tree.standing());
        splits.getChildren()
                .setAll(state.conceals() ? List.of() : offers(frame.step().moves(), tree.splits()));
        Layouts.reveal(words, splits.getChildren().isEmpty());
        choose(tree.focus().or(tree::incumbent).orElse(shape.node(0)));
    }

    /** A button for each split while they fit, and otherwise a menu. The rule's choice is first. */
    private List<Node> offers(List<Move> moves, Map<Move, Phrase> values) {
        Map<Move, String> labels = new LinkedHashMap<>();
        moves.stream()
                .filter(values::containsKey)
                .forEach(move -> labels.put(
                        move,
                        PlainText.of(
                                Objects.requireNonNull(values.get(move)),
                                state.display().numbers().get())));
        if (labels.values().stream()
                        .mapToInt(label -> SPLIT_ON.length() + label.length())
                        .sum()
                <= MOST_LETTERS_ON_BUTTONS) {
            return labels.entrySet().stream()
                    .map(split -> button(split.getKey(), split.getValue()))
                    .toList();
        }
        MenuButton menu = new MenuButton(SPLIT_ON + "…");
        menu.setId("split-menu");
        menu.getStyleClass().add("small");
        labels.forEach((move, label) -> {
            MenuItem item = new MenuItem(label);
            item.setMnemonicParsing(false);
            item.setOnAction(event -> state.play(move));
            menu.getItems().add(item);
        });
        return List.of(menu);
    }

    private Node button(Move move, String label) {
        Button button = new Button(SPLIT_ON + label);
        button.setMnemonicParsing(false);
        button.getStyleClass().add("small");
        button.setOnAction(event -> state.play(move));
        return button;
    }

    private void choose(Subproblem node) {
        chosen = Optional.of(node);
        cards.centreOn(node);
        overview.mark(node);
        open.setText("Pivots of node " + node.number());
    }

    /** The branches become rows, so that the tableau shows the parent's optimum with the new row cutting it off. */
    @FXML
    void openNode() {
        Subproblem node = chosen.orElseThrow();
        Problem problem = BranchingViews.tree(state.frame()).problem();
        String name = "Node " + node.number() + " of " + state.name().get();
        state.newLane()
                .submit(
                        () -> {
                            Problem relaxation =
                                    Branch.asRows(problem, node.branches()).relaxed();
                            String basis = node.firstBasisIn(relaxation).stream()
                                    .map(OptionNames::written)
                                    .collect(Collectors.joining(", "));
                            return Job.ofText(name, AlgebraWriter.write(relaxation))
                                    .with(Optional.of(Methods.withId("dual-simplex")), Map.of("basis", basis));
                        },
                        state::detour);
    }
}
