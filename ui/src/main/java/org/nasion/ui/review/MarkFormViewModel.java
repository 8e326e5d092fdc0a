package org.nasion.ui.review;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.base.ProblemException;
import org.nasion.format.label.ChannelNames;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Vocabulary;
import org.nasion.ui.Names;
import org.nasion.ui.feature.RecordingClock;

/** A finding as text that a reviewer can change. A field left as it was keeps its exact value. */
final class MarkFormViewModel {
    private static final String NO_DURATION = "0";

    final ObjectProperty<MarkKind> kind;
    final StringProperty subtype;
    final StringProperty start;
    final StringProperty duration;
    final StringProperty channels;

    private final Finding original;
    private final RecordingInfo info;
    private final RecordingClock clock;

    MarkFormViewModel(Finding original, RecordingInfo info) {
        this.original = original;
        this.info = info;
        clock = new RecordingClock(info);
        kind = new SimpleObjectProperty<>(original.kind());
        subtype = new SimpleStringProperty(original.subtype());
        start = new SimpleStringProperty(startText());
        duration = new SimpleStringProperty(durationText());
        channels = new SimpleStringProperty(channelsText());
        kind.addListener((property, before, now) -> subtype.set(
                now == original.kind()
                        ? original.subtype()
                        : Vocabulary.subtypes(now).stream()
                                .findFirst()
                                .filter(first -> now != MarkKind.NOTE)
                                .orElse("")));
    }

    /** For a new mark: a note drops the length and the channels that were only offered for a spike, and a spike gets them back. */
    void offerByKind(boolean stretchChosen) {
        kind.addListener((property, before, now) -> {
            boolean moment = now.isInstant() || (now == MarkKind.NOTE && !stretchChosen);
            if (duration.get().equals(durationText()) || duration.get().equals(NO_DURATION)) {
                duration.set(moment ? NO_DURATION : durationText());
            }
            if (channels.get().equals(channelsText()) || channels.get().isEmpty()) {
                channels.set(now == MarkKind.NOTE ? "" : channelsText());
            }
        });
    }

    /** The screen's verdict is of the whole recording, so no other mark becomes one, and it becomes no other. */
    List<MarkKind> kinds() {
        return Arrays.stream(MarkKind.values())
                .filter(other -> original.kind().isOnPages() ? other.isOnPages() : other == original.kind())
                .toList();
    }

    List<String> subtypes() {
        return Stream.of(
                        kind.get() == MarkKind.NOTE ? List.of("") : List.<String>of(),
                        Vocabulary.subtypes(kind.get()),
                        List.of(subtype.get()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Throws a {@link ProblemException} that says which field is wrong. */
    Finding finding() {
        long from = start.get().equals(startText())
                ? original.span().startMicros()
                : clock.parse(start.get(), original.span().startMicros());
        long length = duration.get().equals(durationText()) ? original.span().durationMicros() : typedDuration();
        Span span = new Span(from, from + length);
        if (!span.equals(original.span()) && span.endMicros() > info.durationMicros()) {
            throw new ProblemException(Words.TEXT.get("editor.pastEnd"));
        }
        return new Finding(
                kind.get(),
                subtype.get(),
                span,
                channels.get().equals(channelsText()) ? original.channels() : typedChannels());
    }

    private long typedDuration() {
        String text = java.text.Normalizer.normalize(duration.get(), java.text.Normalizer.Form.NFKC)
                .strip()
                .replaceFirst(" ?s$", "")
                .replace(',', '.');
        if (!text.matches("\\d{1,8}|\\d{0,8}\\.\\d{1,9}")) {
            throw new ProblemException(
                    Words.TEXT.get("editor.badDuration", duration.get().strip()));
        }
        return Times.micros(Double.parseDouble(text));
    }

    private List<String> typedChannels() {
        ChannelNames names = new ChannelNames(info.channels());
        return names.split(channels.get()).stream()
                .map(typed -> names.resolve(typed)
                        .filter(names::isRecorded)
                        .or(() -> original.channels().stream()
                                .filter(typed::equalsIgnoreCase)
                                .findFirst())
                        .orElseThrow(() -> new ProblemException(Words.TEXT.get("editor.badChannel", typed))))
                .distinct()
                .toList();
    }

    private String startText() {
        return clock.preciseTime(original.span().startMicros());
    }

    private String durationText() {
        return String.format(Locale.ROOT, "%.3f", original.span().durationSeconds());
    }

    private String channelsText() {
        return Names.in(String.join(", ", original.channels()));
    }
}
