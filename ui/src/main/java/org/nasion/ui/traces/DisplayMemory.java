package org.nasion.ui.traces;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.display.Montages;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.Tasks;

/** What carries over from one recording and one run to the next: display settings, own montages and the screen's calibration. */
@Deprecated
public final class DisplayMemory {
    private static final double USUAL_PIXELS_PER_MM = 96 / 25.4;
    private static final String CALIBRATION = "screen.pixelsPerMm";
    private static final String ECG = "ECG";

    private final Preferences preferences;
    private final Path montageFile;
    private final DoubleProperty pixelsPerMm;
    private final ObjectProperty<Double> pagesPerSecond;
    private final ObjectProperty<List<Montage>> ownMontages = new SimpleObjectProperty<>(List.of());
    private @Nullable ProblemException montageProblem;

    /** Reads the folder, so it is made before the window opens. */
    public DisplayMemory(Preferences preferences, Path folder) {
        this.preferences = preferences;
        montageFile = folder.resolve("montages.txt");
        pixelsPerMm = new SimpleDoubleProperty(preferences.number(CALIBRATION, USUAL_PIXELS_PER_MM, 1, 20));
        pagesPerSecond = new SimpleObjectProperty<>(preferences.number("paging.pagesPerSecond", 1, 0.1, 20));
        pagesPerSecond.addListener((property, before, now) -> preferences.put("paging.pagesPerSecond", now));
        try {
            ownMontages.set(Montages.read(montageFile));
        } catch (ProblemException e) {
            montageProblem = e;
        }
    }

    /** Why the user's montages could not be read. */
    public Optional<ProblemException> montageProblem() {
        return Optional.ofNullable(montageProblem);
    }

    public ReadOnlyDoubleProperty pixelsPerMmProperty() {
        return pixelsPerMm;
    }

    boolean isCalibrated() {
        return !preferences.text(CALIBRATION, "").isEmpty();
    }

    void calibrate(double measuredPixelsPerMm) {
        preferences.put(CALIBRATION, measuredPixelsPerMm);
        pixelsPerMm.set(measuredPixelsPerMm);
    }

    ObjectProperty<Double> pagesPerSecondProperty() {
        return pagesPerSecond;
    }

    List<Montage> ownMontages() {
        return ownMontages.get();
    }

    /** A file that could not be read is never overwritten. */
    void saveOwnMontages(List<Montage> montages, Tasks tasks, Runnable then) {
        if (montageProblem != null) {
            throw montageProblem;
        }
        tasks.write(
                () -> {
                    Montages.write(montageFile, montages);
                    return montages;
                },
                saved -> {
                    ownMontages.set(saved);
                    then.run();
                });
    }

    /** Of the sensitivities of single rows, only the ECG's carries over: the others belong to one recording's troubles. */
    public DisplaySettings settings() {
        DisplaySettings usual = DisplaySettings.CLINICAL;
        String name = preferences.text("display.montage", "");
        double ecg = preferences.number("display.ecgMicrovoltsPerMm", 0, 1, 1000);
        return new DisplaySettings(
                Stream.concat(ownMontages().stream(), Montages.BUILT_IN.stream())
                        .filter(montage -> montage.name().equals(name))
                        .findFirst()
                        .orElse(usual.montage()),
                new DisplayFilters(
                        oneOf(Steps.LOW_HZ, "display.lowHz", usual.filters().lowHz()),
                        oneOf(Steps.HIGH_HZ, "display.highHz", usual.filters().highHz()),
                        oneOf(Steps.NOTCH_HZ, "display.notchHz", usual.filters().notchHz())),
                oneOf(Steps.MICROVOLTS_PER_MM, "display.microvoltsPerMm", usual.microvoltsPerMm()),
                ecg > 0 ? Map.of(ECG, ecg) : Map.of(),
                oneOf(Steps.PAGE_SECONDS, "display.pageSeconds", usual.pageSeconds()),
                oneOf(Steps.MM_PER_SECOND, "display.mmPerSecond", 0),
                !preferences.text("display.negativeUp", "").equals("false"));
    }

    private double oneOf(List<Double> steps, String key, double otherwise) {
        double stored = preferences.number(key, otherwise, 0, Double.MAX_VALUE);
        return steps.contains(stored) ? stored : otherwise;
    }

    public void remember(DisplaySettings settings) {
        preferences.put("display.montage", settings.montage().name());
        preferences.put("display.lowHz", settings.filters().lowHz());
        preferences.put("display.highHz", settings.filters().highHz());
        preferences.put("display.notchHz", settings.filters().notchHz());
        preferences.put("display.microvoltsPerMm", settings.microvoltsPerMm());
        preferences.put(
                "display.ecgMicrovoltsPerMm", settings.rowMicrovoltsPerMm().getOrDefault(ECG, 0.0));
        preferences.put("display.pageSeconds", settings.pageSeconds());
        preferences.put("display.mmPerSecond", settings.mmPerSecond());
        preferences.put("display.negativeUp", settings.negativeUp());
    }
}
