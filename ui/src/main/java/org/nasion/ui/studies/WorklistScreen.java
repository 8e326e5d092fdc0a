package org.nasion.ui.studies;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableRow;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.WindowContext;
import org.nasion.ui.source.JoinFiles;
import org.nasion.ui.studies.WorklistViewModel.Filter;
import org.nasion.ui.studies.WorklistViewModel.Item;
import org.nasion.worklist.FileFacts;
import org.nasion.worklist.JoinProposal;
import org.nasion.worklist.StudyState;

/** What the window shows with no recording open: ways to open or add one, and the worklist once the workspace is ready. */
public final class WorklistScreen extends BorderPane {
    private static final Messages TEXT = WorklistViewModel.TEXT;
    private static final PseudoClass URGENT = PseudoClass.getPseudoClass("urgent");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    private final WindowContext window;
    private final Button openButton;
    private final HBox adding = new HBox(8);
    private final VBox head;
    private final TextField search = new TextField();
    private @Nullable StudyTable table;
    private List<Action> actions = List.of();

    public WorklistScreen(WindowContext window, Runnable chooseFile, Runnable openDemo) {
        this.window = window;
        openButton = button(Feather.FOLDER, Messages.VIEWER.get("start.open"), chooseFile);
        openButton.setId("start-open");
        openButton.getStyleClass().add("accent");
        Button demo = button(Feather.ACTIVITY, Messages.VIEWER.get("start.demo"), openDemo);
        demo.setId("start-demo");
        Label title = new Label(TEXT.get("title"));
        title.getStyleClass().add("product");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        head = new VBox(10, line(title, openButton, adding, demo));
        head.setPadding(new Insets(0, 0, 10, 0));
        setTop(head);
        setMinSize(0, 0);
        getStyleClass().add("worklist");
    }

    private static HBox line(Node... children) {
        HBox line = new HBox(8, children);
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    private static Button button(Feather icon, String text, Runnable command) {
        Button button = new Button(text, Icons.of(icon));
        button.setOnAction(event -> command.run());
        return button;
    }

    /** Its commands for the menus. */
    public List<Action> actions() {
        return actions;
    }

    public void takeFocus() {
        (table == null || table.getItems().isEmpty() ? openButton : table).requestFocus();
    }

    public void list(WorklistViewModel model, BooleanProperty hidden) {
        StudyTable studies = new StudyTable(model, hidden, window.palette());
        table = studies;
        Runnable addFiles = () -> Optional.ofNullable(new FileChooser().showOpenMultipleDialog(window.stage()))
                .ifPresent(files -> model.add(files.stream().map(File::toPath).toList()));
        Runnable addFolder = () -> chooseFolder(folder -> model.add(List.of(folder)));
        actions = List.of(
                Action.of(MenuName.FILE, TEXT.get("add.files"), addFiles).keys("Ctrl+N"),
                Action.of(MenuName.FILE, TEXT.get("add.folder"), addFolder).keys("Ctrl+Shift+N"),
                Action.of(MenuName.FILE, TEXT.get("watch.add"), () -> chooseFolder(model::watch)),
                Action.of(MenuName.GO, TEXT.get("search.menu"), search::requestFocus)
                        .keys("Ctrl+F"));
        adding.getChildren()
                .setAll(
                        button(Feather.FILE_PLUS, TEXT.get("add.files"), addFiles),
                        button(Feather.FOLDER_PLUS, TEXT.get("add.folder"), addFolder),
                        watching(model));
        head.getChildren().addAll(narrowing(model, studies), joining(model, studies, hidden));
        setCenter(studies);
        setBottom(foot(model, studies, hidden));
        steer(model, studies);
        acceptDrops(model);
    }

    private void chooseFolder(Consumer<Path> then) {
        Optional.ofNullable(Forms.folderChooser().showDialog(window.stage()))
                .map(File::toPath)
                .ifPresent(then);
    }

    private static MenuItem item(String text, Runnable command) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> command.run());
        return item;
    }

    private Node watching(WorklistViewModel model) {
        MenuButton menu = new MenuButton("", Icons.of(Feather.EYE));
        Runnable fill = () -> {
            List<Path> folders = model.watchedProperty().get();
            menu.setText(TEXT.get("watch") + (folders.isEmpty() ? "" : " (" + folders.size() + ")"));
            menu.getItems().setAll(item(TEXT.get("watch.add"), () -> chooseFolder(model::watch)));
            folders.forEach(folder ->
                    menu.getItems().add(item(TEXT.get("watch.stop", folder), () -> model.stopWatching(folder))));
        };
        model.watchedProperty().addListener((property, before, now) -> fill.run());
        fill.run();
        return menu;
    }

    private Node narrowing(WorklistViewModel model, StudyTable studies) {
        search.setId("search");
        search.setPromptText(TEXT.get("search"));
        search.textProperty().bindBidirectional(model.searchProperty());
        HBox.setHgrow(search, Priority.ALWAYS);
        ChoiceBox<Filter> filter = new ChoiceBox<>(FXCollections.observableList(WorklistViewModel.FILTERS));
        filter.setConverter(Forms.naming(Filter::name));
        filter.valueProperty().bindBidirectional(model.filterProperty());
        filter.setAccessibleText(TEXT.get("filter.help"));
        Button urgent = button(Feather.ALERT_CIRCLE, TEXT.get("urgent"), studies.getSortOrder()::clear);
        urgent.disableProperty().bind(Bindings.isEmpty(studies.getSortOrder()));
        ToggleButton pause = new ToggleButton(TEXT.get("pause"), Icons.of(Feather.PAUSE));
        pause.selectedProperty().bindBidirectional(model.pausedProperty());
        return line(search, filter, urgent, pause);
    }

    /** One proposal at a time: the selected study's if it has one, else the first. */
    private Node joining(WorklistViewModel model, StudyTable studies, BooleanProperty hidden) {
        Supplier<Optional<JoinProposal>> shown = () -> {
            List<JoinProposal> all = model.joinsProperty().get();
            return studies.selected()
                    .flatMap(row -> all.stream()
                            .filter(one -> one.pieces().contains(row))
                            .findFirst())
                    .or(() -> all.stream().findFirst());
        };
        Label words = new Label();
        words.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> shown.get()
                                .map(proposal -> {
                                    FileFacts first = proposal.pieces().get(0).file();
                                    return TEXT.get(
                                            "join.proposal",
                                            proposal.pieces().size(),
                                            hidden.get()
                                                    ? TEXT.get("join.someone")
                                                    : (first.patient() + " " + first.patientId()).strip(),
                                            first.day(),
                                            model.joinsProperty().get().size());
                                })
                                .orElse(""),
                        model.joinsProperty(),
                        studies.getSelectionModel().selectedItemProperty(),
                        hidden));
        Button join = button(
                Feather.LINK,
                TEXT.get("join.do"),
                () -> shown.get().ifPresent(proposal -> JoinFiles.of(window, proposal.files())));
        join.getStyleClass().add("small");
        HBox line = line(join, words);
        line.visibleProperty().bind(words.textProperty().isNotEmpty());
        line.managedProperty().bind(line.visibleProperty());
        return line;
    }

    /** The selected study's summary or problem in full, which its cell cuts short. */
    private static Node foot(WorklistViewModel model, StudyTable studies, BooleanProperty hidden) {
        Label note = new Label();
        note.setId("note");
        note.setWrapText(true);
        note.setMinHeight(USE_PREF_SIZE);
        note.setMaxHeight(90);
        note.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Stream.of(
                                        model.troubleProperty().get(),
                                        studies.selected().map(studies::noteOf).orElse(""))
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining("\n")),
                        studies.getSelectionModel().selectedItemProperty(),
                        hidden,
                        model.troubleProperty()));
        Label count = Forms.hint("");
        count.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> TEXT.get(
                                        "count",
                                        model.matching().size(),
                                        model.all().size()) + ". " + TEXT.get("keys"),
                        model.matching(),
                        model.all()));
        Label empty = Forms.hint("");
        empty.textProperty()
                .bind(Bindings.when(Bindings.isEmpty(model.all()))
                        .then(TEXT.get("none"))
                        .otherwise(TEXT.get("noMatch")));
        empty.setStyle("-fx-text-alignment: center");
        studies.setPlaceholder(empty);
        VBox foot = new VBox(4, note, count);
        foot.setPadding(new Insets(8, 0, 0, 0));
        return foot;
    }

    private void steer(WorklistViewModel model, StudyTable studies) {
        Runnable open = () -> studies.selected().ifPresent(row -> window.open(row.path()));
        Runnable remove = () -> studies.selected().ifPresent(model::remove);
        List<Action> copies = studies.copies(new Copying(window));
        List<Action> onStudy = Stream.of(
                        Action.of(MenuName.FILE, TEXT.get("open"), open),
                        Action.of(
                                MenuName.FILE,
                                TEXT.get("again"),
                                () -> studies.selected().ifPresent(row -> model.add(List.of(row.path())))),
                        Action.of(MenuName.FILE, TEXT.get("remove"), remove))
                .map(action -> action.enabledWhen(() -> studies.selected().isPresent()))
                .toList();
        Menus.offerOn(
                studies, () -> Stream.concat(onStudy.stream(), copies.stream()).toList());
        Menus.answerKeysOn(studies, () -> copies);
        studies.setRowFactory(unused -> {
            TableRow<Item> line = new TableRow<>();
            line.itemProperty().addListener((property, before, now) -> {
                line.pseudoClassStateChanged(
                        URGENT,
                        now != null
                                && now.row().counts().seizures() > 0
                                && now.row().state() != StudyState.SIGNED);
                line.pseudoClassStateChanged(
                        FAILED, now != null && !now.row().problem().isEmpty());
            });
            line.setOnMouseClicked(event -> {
                if (!line.isEmpty() && event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                    open.run();
                }
            });
            return line;
        });
        studies.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.DELETE) {
                (event.getCode() == KeyCode.ENTER ? open : remove).run();
                event.consume();
            }
        });
        studies.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (!event.isShortcutDown()
                    && !event.isAltDown()
                    && event.getCharacter().matches("[\\p{L}\\p{N}]")) {
                search.requestFocus();
                search.end();
                search.appendText(event.getCharacter());
            }
        });
        search.setOnAction(event -> open.run());
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
            }
            if (event.getCode() == KeyCode.DOWN) {
                studies.requestFocus();
                event.consume();
            }
        });
        model.all().addListener((ListChangeListener<Item>) change -> {
            if (getScene() != null
                    && openButton.equals(getScene().getFocusOwner())
                    && !model.all().isEmpty()) {
                studies.requestFocus();
            }
        });
    }

    private void acceptDrops(WorklistViewModel model) {
        setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            model.add(files.stream().map(File::toPath).toList());
            event.setDropCompleted(!files.isEmpty());
            event.consume();
        });
    }
}
