package org.pivotlab.ui.lesson;

import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.pivotlab.lesson.Lesson;

/** One lesson in the browser: its picture, title and aim, and a tick that puts it in the lecture. */
final class LessonCard {
    final Lecture.Item item;
    private final int number;
    private final Lecture lecture;
    private final Runnable onOpened;

    @FXML
    private Button open;

    @FXML
    private ImageView picture;

    @FXML
    private Label cardTitle;

    @FXML
    private Label aim;

    @FXML
    private CheckBox queued;

    LessonCard(Lecture.Item item, int number, Lecture lecture, Runnable onOpened) {
        this.item = item;
        this.number = number;
        this.lecture = lecture;
        this.onOpened = onOpened;
    }

    @FXML
    void initialize() {
        Lesson lesson = item.lesson();
        cardTitle.setText(number + ". " + lesson.title());
        aim.setText(lesson.aim());
        open.setId("lesson-" + item.id());
        open.setAccessibleText(lesson.title() + ". " + lesson.aim());
        queued.setId("queue-" + item.id());
        queued.setAccessibleText("Put “" + lesson.title() + "” in the lecture");
        queued.setSelected(lecture.queue.contains(item.source()));
    }

    void show(Image image) {
        picture.setImage(image);
    }

    @FXML
    void open() {
        lecture.open(item.source(), onOpened);
    }

    @FXML
    void queue() {
        lecture.queue.remove(item.source());
        if (queued.isSelected()) {
            lecture.queue.add(item.source());
        }
    }
}
