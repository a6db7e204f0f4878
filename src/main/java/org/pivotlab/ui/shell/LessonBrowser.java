package org.pivotlab.ui.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Handbook;
import org.pivotlab.lesson.Job;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.state.Lane;
import org.pivotlab.state.Navigator;
import org.pivotlab.state.SolverState;

/** The lessons by topic, in the suggested order. Each card's picture is drawn by the lesson's own views. */
final class LessonBrowser extends Page {

    private final SolverState state;
    private final Lecture lecture;
    private final Runnable close;
    private final Lane lane;
    private final VBox body = new VBox();
    private final Studio studio = new Studio();
    private final Deque<Map.Entry<Lesson, ImageView>> undrawn = new ArrayDeque<>();
    private boolean isDrawing;

    LessonBrowser(SolverState state, Lecture lecture, Runnable close) {
        super("Lessons", close);
        this.state = state;
        this.lecture = lecture;
        this.close = close;
        lane = state.newLane();
        Button start = new Button();
        start.setId("start-lecture");
        start.getStyleClass().add("accent");
        start.textProperty().bind(Bindings.size(lecture.queue).asString("Start the lecture (%d)"));
        start.visibleProperty().bind(Bindings.isNotEmpty(lecture.queue));
        start.setOnAction(event -> lecture.next(close));
        addToHead(start);
        VBox topics = new VBox();
        topics.getStyleClass().add("topics");
        ToggleGroup group = new ToggleGroup();
        String present =
                state.frame().run().script().lesson().map(Lesson::topic).orElse("");
        Iterator<String> groups =
                List.of("The basics", "Five papers", "Further methods").iterator();
        boolean wasPaper = true;
        for (Handbook.Topic topic : Handbook.get().topics()) {
            if (wasPaper != (topic.source() != null)) {
                wasPaper = !wasPaper;
                topics.getChildren().add(paragraph(groups.next(), "topic-group"));
            }
            ToggleButton button = new ToggleButton(topic.name());
            button.setToggleGroup(group);
            button.setOnAction(event -> {
                button.setSelected(true);
                show(topic);
            });
            topics.getChildren().add(button);
        }
        ToggleButton own = new ToggleButton("Your lessons");
        own.setToggleGroup(group);
        own.setOnAction(event -> {
            own.setSelected(true);
            showOwn();
        });
        topics.getChildren().addAll(paragraph("Your own", "topic-group"), own);
        ScrollPane side = new ScrollPane(topics);
        side.setFitToWidth(true);
        side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setLeft(side);
        setCenter(scrolling(body));
        int first = Math.max(
                0,
                Handbook.get().topics().stream()
                        .map(Handbook.Topic::name)
                        .toList()
                        .indexOf(present));
        ((ToggleButton) group.getToggles().get(first)).fire();
    }

    @Override
    void closed() {
        lane.cancel();
        undrawn.clear();
    }

    private void show(Handbook.Topic topic) {
        closed();
        FlowPane cards = new FlowPane(12, 12);
        Catalogue.entries().stream()
                .filter(entry -> entry.lesson().topic().equals(topic.name()))
                .forEach(entry -> cards.getChildren()
                        .add(card(
                                new Lecture.Item(entry.id(), entry.lesson(), entry.id()),
                                cards.getChildren().size() + 1)));
        body.getChildren().setAll(List.of(paragraph(topic.introduction().strip())));
        if (topic.source() != null) {
            body.getChildren().add(paragraph(topic.source(), "text-muted"));
        }
        body.getChildren().add(cards);
        drawNext();
    }

    private void showOwn() {
        undrawn.clear();
        Button choose = new Button("Choose the folder…");
        choose.setOnAction(event -> {
            lecture.chooseFolder();
            showOwn();
        });
        body.getChildren()
                .setAll(
                        paragraph(
                                lecture.folder()
                                        .map(folder -> "The lesson files in " + folder)
                                        .orElse(
                                                "Keep your own lesson files in a folder, and they appear here. File → Save as a lesson writes one.")),
                        choose);
        lecture.folder()
                .ifPresent(folder -> lane.submit(() -> Lecture.read(folder), shelf -> {
                    shelf.faults().forEach(fault -> body.getChildren().add(paragraph(fault, "complaint")));
                    FlowPane cards = new FlowPane(12, 12);
                    shelf.items()
                            .forEach(item -> cards.getChildren()
                                    .add(card(item, cards.getChildren().size() + 1)));
                    body.getChildren().add(cards);
                    drawNext();
                }));
    }

    private Node queueing(Lecture.Item item) {
        CheckBox queued = new CheckBox("In the lecture");
        queued.setId("queue-" + item.id());
        queued.setAccessibleText("Put “" + item.lesson().title() + "” in the lecture");
        queued.setSelected(lecture.queue.contains(item.source()));
        queued.setOnAction(event -> {
            lecture.queue.remove(item.source());
            if (queued.isSelected()) {
                lecture.queue.add(item.source());
            }
        });
        return queued;
    }

    private Node card(Lecture.Item entry, int number) {
        Lesson lesson = entry.lesson();
        ImageView picture = new ImageView();
        picture.setPreserveRatio(true);
        StackPane frame = new StackPane(picture);
        VBox content = new VBox(
                3, frame, paragraph(number + ". " + lesson.title(), "card-title"), paragraph(lesson.aim(), "card-aim"));
        content.getStyleClass().add("card-content");
        frame.getStyleClass().add("card-picture");
        picture.fitWidthProperty().bind(content.prefWidthProperty());
        picture.fitHeightProperty().bind(frame.minHeightProperty());
        // A button asks its graphic for a height before it knows the width, where wrapped text would be very tall.
        content.setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        content.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Button card = new Button("", content);
        card.setId("lesson-" + entry.id());
        card.getStyleClass().add("lesson-card");
        card.setAccessibleText(lesson.title() + ". " + lesson.aim());
        card.setOnAction(event -> lecture.open(entry.source(), close));
        undrawn.add(Map.entry(lesson, picture));
        return new VBox(4, card, queueing(entry));
    }

    /** One at a time, so that the window stays responsive. */
    private void drawNext() {
        if (isDrawing || undrawn.isEmpty()) {
            return;
        }
        isDrawing = true;
        Map.Entry<Lesson, ImageView> card = undrawn.remove();
        studio.state.open(Job.ofLesson(card.getKey()));
        studio.at(Navigator.END, List.of(), () -> {
            card.getValue().setImage(studio.picture(state.display().theme().get(), 0.6));
            isDrawing = false;
            drawNext();
        });
    }
}
