package org.nasion.ui.source;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.base.ProblemException;
import org.nasion.format.ChannelMapping;
import org.nasion.format.OpenOptions;
import org.nasion.format.label.Labels;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Units;
import org.nasion.recording.Channel;
import org.nasion.recording.Lead;

/** What a user says about a recording's rate, unit, code page and channels, while it is being typed. */
final class SettingsViewModel {
    /** Stands for "leave it to the file" among the units and code pages. */
    static final String AUTOMATIC = "";

    static final List<String> UNITS = List.of("uV", "mV", "V", "nV");
    static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "x-windows-949",
            "windows-31j",
            "GBK",
            "Big5",
            "windows-1250",
            "windows-1251",
            "windows-1254");

    final StringProperty rate = new SimpleStringProperty("");
    final ObjectProperty<String> unit = new SimpleObjectProperty<>(AUTOMATIC);
    final ObjectProperty<String> codePage = new SimpleObjectProperty<>(AUTOMATIC);
    final List<Row> rows;

    /**
     * One channel.
     *
     * @param automatic what its label is read as
     * @param typed what the user says it is; empty leaves it to the label
     */
    record Row(int index, String label, Lead automatic, StringProperty typed) {}

    SettingsViewModel(OpenOptions stored, List<Channel> channels) {
        rate.set(stored.rateHz() == null ? "" : Numbers.brief(stored.rateHz()));
        String storedUnit = stored.unit();
        if (storedUnit != null) {
            UNITS.stream()
                    .filter(known -> Units.microvoltsPer(known) == Units.microvoltsPer(storedUnit))
                    .forEach(unit::set);
        }
        codePage.set(stored.codePage() == null ? AUTOMATIC : stored.codePage().name());
        List<Lead> byLabel =
                Labels.resolve(channels.stream().map(Channel::label).toList());
        rows = IntStream.range(0, channels.size())
                .mapToObj(index -> {
                    Channel channel = channels.get(index);
                    Optional<String> mapped = ChannelMapping.targetOf(stored.mapping(), index, channel.label());
                    return new Row(
                            index,
                            channel.label(),
                            mapped.isPresent() ? byLabel.get(index) : channel.lead(),
                            new SimpleStringProperty(mapped.orElse("")));
                })
                .toList();
    }

    /** Empty until a possible rate has been typed. */
    Optional<Double> rateHz() {
        return Optional.of(Numbers.parse(rate.get().replaceFirst("(?i)hz\\s*$", "")))
                .filter(rateHz -> rateHz > 0 && rateHz <= Limits.RATE_HZ);
    }

    /** The options as typed, or a refusal that says what to mend. */
    OpenOptions options(boolean needsRate) {
        if (rateHz().isEmpty() && (needsRate || !rate.get().isBlank())) {
            throw new ProblemException(SourceFeature.TEXT.get("rate.invalid", Limits.RATE_HZ));
        }
        Map<String, String> mapping = new HashMap<>();
        for (Row row : rows) {
            String target = row.typed().get().strip();
            if (!target.isEmpty()) {
                if (ChannelMapping.leadOf(target).isEmpty()) {
                    throw new ProblemException(
                            SourceFeature.TEXT.get("channels.invalid", row.index() + 1, row.label(), target));
                }
                mapping.put(ChannelMapping.keyOf(row.index()), target);
            }
        }
        return new OpenOptions(
                rateHz().orElse(null),
                unit.get().equals(AUTOMATIC) ? null : unit.get(),
                codePage.get().equals(AUTOMATIC) ? null : Charset.forName(codePage.get()),
                mapping);
    }
}
