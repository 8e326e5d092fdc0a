package org.nasion.ui.groups;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.nasion.base.Progress;
import org.nasion.group.SpikeGroup;
import org.nasion.mark.MarkStatus;
import org.nasion.study.Study;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.Preferences;
import org.nasion.ui.draw.ScalpMap;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.ui.feature.StudyContext;
import org.nasion.worklist.EarlierStudy;
import org.nasion.worklist.StudyRow;
import org.nasion.worklist.Worklist;

/** The patient's other studies, each confirmed focus beside the group of today that is most like it. */
final class EarlierView {
    private static final Messages TEXT = Messages.of("worklist");

    /** A focus, and all that is drawn of it and of its likeness today. */
    private record Pair(
            SpikeGroup then,
            SpikeGroup.Sketch sketch,
            Optional<SpikeGroup> today,
            Optional<SpikeGroup.Sketch> todaysSketch) {}

    private record Entry(EarlierStudy study, List<Pair> pairs) {}

    private final StudyContext context;
    private final Consumer<SpikeGroup> search;

    private EarlierView(StudyContext context, Consumer<SpikeGroup> search) {
        this.context = context;
        this.search = search;
    }

    static void addTo(StudyContext context, Consumer<SpikeGroup> search) {
        EarlierView view = new EarlierView(context, search);
        context.add(Action.of(
                        MenuName.REVIEW,
                        TEXT.get("earlier.title"),
                        () -> context.tasks().start(TEXT.get("earlier.title"), view::load, view::show))
                .keys("Ctrl+Shift+H"));
        // From what the list knows already, so that opening a study stays quick.
        context.tasks()
                .run(
                        () -> EarlierStudy.rowsOf(
                                        context.study(),
                                        new Worklist(context.study().workspace()).rows(Instant.MIN))
                                .size(),
                        count -> {
                            if (count > 0
                                    && !context.tasks().noteProperty().get().failure()) {
                                context.tasks().say(TEXT.get("earlier.remark", count));
                            }
                        });
    }

    private List<Entry> load(Progress progress) {
        Study study = context.study();
        List<StudyRow> rows = EarlierStudy.rowsOf(study, new Worklist(study.workspace()).rows());
        List<SpikeGroup> today = rows.isEmpty()
                ? List.of()
                : SpikeGroup.among(
                        study.groupedMarks().shown().stream().filter(mark -> mark.status() != MarkStatus.REJECTED));
        List<Entry> entries = new ArrayList<>();
        for (StudyRow row : rows) {
            progress.report((double) entries.size() / rows.size());
            EarlierStudy earlier = EarlierStudy.of(study.workspace(), row);
            entries.add(new Entry(
                    earlier,
                    earlier.foci().stream()
                            .map(focus -> {
                                Optional<SpikeGroup> alike = focus.mostAlike(today);
                                return new Pair(focus, focus.sketch(), alike, alike.map(SpikeGroup::sketch));
                            })
                            .toList()));
        }
        return entries;
    }

    private void show(List<Entry> entries) {
        if (!context.window().study().equals(Optional.of(context))) {
            return;
        }
        VBox all = new VBox(10);
        all.setId("earlier");
        all.setPadding(new Insets(16));
        all.setMaxWidth(1000);
        entries.forEach(entry -> all.getChildren().addAll(section(entry), new Separator()));
        if (entries.isEmpty()) {
            all.getChildren().add(Forms.hint(TEXT.get("earlier.none")));
        }
        ScrollPane pane = new ScrollPane(all);
        pane.setFitToWidth(true);
        context.window().showView(TEXT.get("earlier.title"), pane);
    }

    private Node section(Entry entry) {
        EarlierStudy study = entry.study();
        StudyRow row = study.row();
        boolean hidden = context.window()
                .preferences()
                .flag(Preferences.PATIENTS_HIDDEN, false)
                .get();
        Button open = new Button(TEXT.get("earlier.open"));
        open.getStyleClass().add("small");
        open.setOnAction(event -> context.window().open(row.path()));
        HBox head = new HBox(
                12,
                Forms.heading(Stream.of(
                                row.file().day(),
                                hidden ? "" : row.file().patient(),
                                RecordingClock.elapsed(row.file().durationMicros()),
                                TEXT.get("state." + row.state().word()),
                                TEXT.get("earlier.seizures", study.seizures()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · "))),
                open);
        head.setAlignment(Pos.CENTER_LEFT);
        Label impression = new Label(
                study.impression().isEmpty()
                        ? TEXT.get("earlier.unsigned")
                        : TEXT.get("earlier.impression", study.impression()));
        impression.setWrapText(true);
        VBox section = new VBox(6, head, impression);
        entry.pairs().forEach(pair -> section.getChildren().add(line(pair)));
        if (entry.pairs().isEmpty()) {
            section.getChildren().add(Forms.hint(TEXT.get("earlier.noFoci")));
        }
        return section;
    }

    private Node line(Pair pair) {
        Button find = new Button(TEXT.get("earlier.search"));
        find.setMinWidth(Region.USE_PREF_SIZE);
        find.setOnAction(event -> search.accept(pair.then()));
        HBox today = pair.today()
                .map(group -> picture(group, pair.todaysSketch().orElseThrow(), "earlier.today"))
                .orElseGet(() -> new HBox(Forms.hint(TEXT.get("earlier.unlike"))));
        HBox then = picture(pair.then(), pair.sketch(), "earlier.then");
        for (HBox half : List.of(then, today)) {
            half.setPrefWidth(380);
            half.setAlignment(Pos.CENTER_LEFT);
        }
        HBox line = new HBox(12, then, today, find);
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    private HBox picture(SpikeGroup group, SpikeGroup.Sketch sketch, String caption) {
        Sparkline waveform = new Sparkline(context, 110, 64);
        waveform.show(sketch.waveform());
        ScalpMap map = new ScalpMap(context.window().palette(), 72);
        map.show(sketch.field());
        Label name = Names.showGroup(new Label(), group.name());
        name.setWrapText(true);
        VBox words =
                new VBox(2, name, Forms.hint(TEXT.get(caption, group.members().size())));
        words.setAlignment(Pos.CENTER_LEFT);
        return new HBox(8, waveform.node(), map, words);
    }
}
