package org.nasion.ui.traces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.stage.Stage;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.display.Montages;
import org.nasion.display.TraceRow;
import org.nasion.recording.ChannelType;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

/** The commands that change how traces are shown. */
@Deprecated
public final class DisplayActions {
    private static final Messages TEXT = Messages.VIEWER;

    /** A setting as the top bar shows it: its value in words, and the commands that change it. */
    public record Setting(String name, Supplier<String> value, Supplier<List<Action>> choices) {}

    private final PageViewModel page;
    private final DisplayMemory memory;
    private final Tasks tasks;
    private final Stage owner;
    private final List<Setting> fixed;

    public DisplayActions(PageViewModel page, DisplayMemory memory, Tasks tasks, Stage owner) {
        this.page = page;
        this.memory = memory;
        this.tasks = tasks;
        this.owner = owner;
        fixed = List.of(sensitivity(), pageLength(), lowFilter(), highFilter(), notch(), polarity());
    }

    public List<Setting> settings() {
        Setting montage = new Setting(
                TEXT.get("menu.MONTAGE"),
                () -> page.layoutProperty().get().shown().title(),
                this::montages);
        return Stream.concat(Stream.of(montage), fixed.stream()).toList();
    }

    public List<Action> all() {
        List<Action> all = new ArrayList<>(montages());
        fixed.forEach(setting -> all.addAll(setting.choices().get()));
        all.add(Action.of(
                        MenuName.VIEW,
                        TEXT.get("display.reset"),
                        () -> page.settingsProperty().set(DisplaySettings.CLINICAL))
                .keys("Ctrl+0"));
        return all;
    }

    private List<Action> montages() {
        List<Action> actions = new ArrayList<>();
        for (Montage montage : Montages.BUNDLED) {
            actions.add(choose(montage).keys(String.valueOf(actions.size() + 1), "Numpad " + (actions.size() + 1)));
        }
        actions.add(choose(Montages.INFERIOR_TEMPORAL).keys("0", "Numpad 0"));
        List<Montage> own = memory.ownMontages();
        for (int i = 0; i < own.size(); i++) {
            Action action = i == 0 ? choose(own.get(i)).openingGroup() : choose(own.get(i));
            actions.add(i < 9 ? action.keys("Shift+" + (i + 1)) : action);
        }
        actions.add(Action.of(
                        MenuName.MONTAGE,
                        TEXT.get("montage.edit"),
                        () -> new MontageEditor(page, memory, tasks).show(owner))
                .keys("9")
                .openingGroup());
        return actions;
    }

    private Action choose(Montage montage) {
        return Action.of(
                        MenuName.MONTAGE,
                        montage.equals(DisplaySettings.CLINICAL.montage())
                                ? TEXT.get("montage.usual", montage.title())
                                : montage.title(),
                        () -> page.change(now -> now.withMontage(montage)))
                .checkedWhen(() -> page.layoutProperty().get().shown().equals(montage));
    }

    private Setting sensitivity() {
        DoubleFunction<String> words = value -> TEXT.get("unit.sensitivity", Steps.text(value));
        DoubleSupplier now = () -> page.settings().microvoltsPerMm();
        DoubleConsumer set = value -> page.change(settings -> settings.withMicrovoltsPerMm(value));
        return setting(
                "sensitivity",
                () -> words.apply(now.getAsDouble()),
                List.of(
                        command(
                                        "sensitivity.up",
                                        () -> set.accept(Steps.next(Steps.MICROVOLTS_PER_MM, now.getAsDouble(), -1)))
                                .keys("Up"),
                        command(
                                        "sensitivity.down",
                                        () -> set.accept(Steps.next(Steps.MICROVOLTS_PER_MM, now.getAsDouble(), 1)))
                                .keys("Down"),
                        command("sensitivity.rowUp", () -> stepRow(-1))
                                .keys("Ctrl+Up")
                                .atPointer(),
                        command("sensitivity.rowDown", () -> stepRow(1))
                                .keys("Ctrl+Down")
                                .atPointer(),
                        command(
                                        "sensitivity.rowsAlike",
                                        () -> page.change(settings -> settings.withRowMicrovoltsPerMm(Map.of())))
                                .atPointer()),
                choices(Steps.MICROVOLTS_PER_MM, words, now, set));
    }

    private void stepRow(int direction) {
        page.cursorRow()
                .filter(TraceRow::inMicrovolts)
                .ifPresentOrElse(
                        row -> page.change(settings -> {
                            Map<String, Double> rows = new HashMap<>(settings.rowMicrovoltsPerMm());
                            double next = Steps.next(Steps.MICROVOLTS_PER_MM, settings.microvoltsPerMm(row), direction);
                            rows.put(row.label(), next);
                            if (row.type() == ChannelType.EEG && next == settings.microvoltsPerMm()) {
                                rows.remove(row.label());
                            }
                            return settings.withRowMicrovoltsPerMm(rows);
                        }),
                        () -> tasks.say(TEXT.get("sensitivity.noRow")));
    }

    private Setting pageLength() {
        DoubleFunction<String> speed = value -> TEXT.get("unit.speed", Steps.text(value));
        List<Action> choices = choices(
                Steps.PAGE_SECONDS,
                Steps::duration,
                () -> page.settings().mmPerSecond() > 0 ? 0 : page.settings().pageSeconds(),
                value -> page.change(settings -> settings.withPageSeconds(value)));
        choices.addAll(choices(Steps.MM_PER_SECOND, speed, () -> page.settings().mmPerSecond(), value -> {
            page.change(settings -> settings.withMmPerSecond(value));
            tasks.say(memory.isCalibrated() ? "" : TEXT.get("calibration.advice"));
        }));
        return setting(
                "length",
                () -> page.settings().mmPerSecond() > 0
                        ? speed.apply(page.settings().mmPerSecond())
                        : Steps.duration(page.settings().pageSeconds()),
                List.of(
                        command("length.shorter", () -> stepPageLength(page, -1))
                                .keys("=", "Add", "Plus", "Shift+="),
                        command("length.longer", () -> stepPageLength(page, 1)).keys("-", "Subtract")),
                choices);
    }

    static void stepPageLength(PageViewModel page, int direction) {
        page.change(settings -> settings.withPageSeconds(
                Steps.next(Steps.PAGE_SECONDS, page.span().durationSeconds(), direction)));
    }

    private Setting lowFilter() {
        return filter(
                "low",
                "L",
                Steps.LOW_HZ,
                DisplayFilters::lowHz,
                (now, hertz) -> new DisplayFilters(hertz, now.highHz(), now.notchHz()));
    }

    private Setting highFilter() {
        return filter(
                "high",
                "H",
                Steps.HIGH_HZ,
                DisplayFilters::highHz,
                (now, hertz) -> new DisplayFilters(now.lowHz(), hertz, now.notchHz()));
    }

    private Setting notch() {
        return filter(
                "notch",
                "O",
                Steps.NOTCH_HZ,
                DisplayFilters::notchHz,
                (now, hertz) -> new DisplayFilters(now.lowHz(), now.highHz(), hertz));
    }

    private Setting filter(
            String key,
            String letter,
            List<Double> steps,
            ToDoubleFunction<DisplayFilters> corner,
            BiFunction<DisplayFilters, Double, DisplayFilters> with) {
        DoubleFunction<String> words = hertz -> hertz == 0
                ? TEXT.get("filter.off")
                : TEXT.get(isVoid(hertz) ? "filter.void" : "unit.hertz", Steps.text(hertz));
        DoubleSupplier now = () -> corner.applyAsDouble(page.settings().filters());
        DoubleConsumer set =
                hertz -> page.change(settings -> settings.withFilters(with.apply(settings.filters(), hertz)));
        return setting(
                key,
                () -> TEXT.get(key + ".value", words.apply(now.getAsDouble())),
                List.of(
                        command(key + ".next", () -> set.accept(Steps.cycle(steps, now.getAsDouble(), 1)))
                                .keys(letter),
                        command(key + ".previous", () -> set.accept(Steps.cycle(steps, now.getAsDouble(), -1)))
                                .keys("Shift+" + letter)),
                choices(steps, words, now, set));
    }

    /** Nothing is recorded at or above half the sampling rate, so no filter acts there. */
    private boolean isVoid(double hertz) {
        return page.info().channels().stream().allMatch(channel -> hertz >= channel.rateHz() / 2);
    }

    private Setting polarity() {
        DoubleFunction<String> words = sign -> TEXT.get(sign < 0 ? "polarity.negative" : "polarity.positive");
        DoubleSupplier now = () -> page.settings().negativeUp() ? -1 : 1;
        DoubleConsumer set = sign -> page.change(settings -> settings.withNegativeUp(sign < 0));
        return setting(
                "polarity",
                () -> words.apply(now.getAsDouble()),
                List.of(command("polarity.invert", () -> set.accept(-now.getAsDouble()))
                        .keys("V")),
                choices(List.of(-1.0, 1.0), words, now, set));
    }

    private static Action command(String key, Runnable command) {
        return Action.of(MenuName.VIEW, TEXT.get(key), command);
    }

    private static List<Action> choices(
            List<Double> steps, DoubleFunction<String> words, DoubleSupplier now, DoubleConsumer set) {
        List<Action> choices = new ArrayList<>();
        steps.forEach(step -> choices.add(Action.of(MenuName.VIEW, words.apply(step), () -> set.accept(step))
                .checkedWhen(() -> now.getAsDouble() == step)));
        choices.get(0).openingGroup();
        return choices;
    }

    private static Setting setting(String key, Supplier<String> value, List<Action> commands, List<Action> choices) {
        String name = TEXT.get(key);
        List<Action> all = Stream.concat(commands.stream(), choices.stream())
                .map(action -> action.in(name))
                .toList();
        return new Setting(name, value, () -> all);
    }
}
