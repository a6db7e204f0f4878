package org.pivotlab.ui.kit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.pivotlab.annotation.Internal;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Option;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Table;
import org.pivotlab.state.Frame;
import org.pivotlab.state.Lane;
import org.pivotlab.state.SolverState;

/** The whole run under each value of one option, with what each has cost. */
@Internal
public final class OptionRace implements View {
    private static final Map<String, String> SPOKEN = Map.of("storedNumbers", "stored numbers");

    private final Board board;
    private final Lane lane;
    private final String key;
    private final List<String> counts;
    private Job.@Nullable Prepared shown;

    private OptionRace(SolverState state, String key, List<String> counts) {
        this.key = key;
        this.counts = counts;
        board = new Board(state);
        lane = state.newLane();
    }

    /** For the methods that have the option. The counts are keys of {@link Step#counts}. */
    public static ViewTab tab(String title, String key, String... counts) {
        return new ViewTab(
                title,
                frame -> option(frame.settings(), key).isPresent(),
                state -> new OptionRace(state, key, List.of(counts)));
    }

    private static Optional<Option<?>> option(Settings settings, String key) {
        return settings.method().options().stream()
                .filter(option -> option.key().equals(key))
                .findFirst();
    }

    @Override
    public Node node() {
        return board;
    }

    @Override
    public void show(Frame frame) {
        Job.Prepared run = frame.run();
        if (!run.equals(shown)) {
            shown = run;
            board.show(List.of());
            lane.submit(() -> table(run), table -> board.show(List.of(table)));
        }
    }

    private Table table(Job.Prepared run) {
        Option<?> option = option(run.settings(), key).orElseThrow();
        Table.Builder table = Table.titled("The whole run, each way")
                .rowOf(Stream.concat(
                                Stream.of(option.label()),
                                counts.stream().map(count -> SPOKEN.getOrDefault(count, count)))
                        .toList());
        for (String choice : option.choices()) {
            Map<String, Long> made =
                    run.settings().with(key, choice).start(run.subject()).last().counts();
            Cell name = Cell.of(Option.spoken(choice));
            table.rowOf(Stream.<Object>concat(
                            Stream.of(name),
                            counts.stream().map(count -> made.containsKey(count) ? made.get(count) : "no verdict"))
                    .toList());
        }
        return table.build();
    }
}
