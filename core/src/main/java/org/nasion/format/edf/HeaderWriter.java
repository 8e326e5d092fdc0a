package org.nasion.format.edf;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Dates;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.Units;
import org.nasion.recording.Channel;
import org.nasion.recording.Patient;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.filters.Processing;
import org.nasion.recording.filters.RecordedFilters;

/** Composes the header of an export. */
final class HeaderWriter {
    private static final int LAST_TWO_DIGIT_YEAR = 2084;

    private final RecordingInfo info;
    private final boolean deidentified;
    private final SampleType type;
    private final List<String> losses;
    private final @Nullable EdfHeader source;
    private final StringBuilder text = new StringBuilder();

    HeaderWriter(RecordingInfo info, boolean deidentified, SampleType type, List<String> losses) {
        this.info = info;
        this.deidentified = deidentified;
        this.type = type;
        this.losses = losses;
        source = deidentified ? null : sourceHeader(info);
    }

    /** The start is a whole second, or null when unknown. */
    byte[] bytes(@Nullable LocalDateTime start, RecordPlan plan, List<Scale> scales, int annotationBytes) {
        boolean bdf = type == SampleType.INT24;
        String family = bdf ? "BDF" : "EDF";
        int signals = scales.size() + 1;
        LocalDate date = start == null || deidentified ? null : writable(start.toLocalDate());
        LocalDate brief = date == null ? Identification.FIRST_DAY : date;
        add(bdf ? " BIOSEMI" : "0", 8);
        add(patient(deidentified ? Patient.UNKNOWN : info.patient()), 80);
        add(recording(date, start == null), 80);
        add(dotted(brief.getDayOfMonth(), brief.getMonthValue(), brief.getYear() % 100), 8);
        add(start == null ? dotted(0, 0, 0) : dotted(start.getHour(), start.getMinute(), start.getSecond()), 8);
        add(Integer.toString(EdfHeader.BLOCK_BYTES * (signals + 1)), 8);
        add(family + (plan.runs().size() > 1 ? "+D" : "+C"), 44);
        add(Long.toString(plan.records()), 8);
        add(Fields.seconds(plan.recordMicros()), 8);
        add(Integer.toString(signals), 4);
        int most = (1 << (8 * type.bytes() - 1)) - 1;
        column(WiringLabels.WIDTH, labels()::get, family + " Annotations");
        column(
                80,
                index -> source == null ? "" : source.dataSignals().get(index).transducer(),
                "");
        column(8, index -> scales.get(index).inMillivolts() ? "mV" : unit(index), "");
        column(8, index -> Fields.number(scales.get(index).calibration().physicalMin()), "-1");
        column(8, index -> Fields.number(scales.get(index).calibration().physicalMax()), "1");
        column(8, index -> Integer.toString(scales.get(index).calibration().digitalMin()), Integer.toString(-most - 1));
        column(8, index -> Integer.toString(scales.get(index).calibration().digitalMax()), Integer.toString(most));
        column(80, index -> prefilter(info.channels().get(index)), "");
        column(
                8,
                index -> Integer.toString(plan.samplesPerRecord(index)),
                Integer.toString(annotationBytes / type.bytes()));
        column(32, index -> "", "");
        byte[] bytes = text.toString().getBytes(StandardCharsets.US_ASCII);
        bytes[0] = bdf ? (byte) 0xFF : bytes[0];
        return bytes;
    }

    /** For the free text that a recording does not carry: transducers, equipment. */
    private static @Nullable EdfHeader sourceHeader(RecordingInfo info) {
        if (info.files().isEmpty() || !info.format().matches("[EB]DF.*")) {
            return null;
        }
        EdfHeader header =
                new HeaderParser(new DataFile(info.files().get(0)), new TextDecoder(null), new ArrayList<>()).parse();
        return header.dataSignals().size() == info.channels().size() ? header : null;
    }

    /** The file's own words may hold anything, so a de-identified export has only their numbers. */
    private String prefilter(Channel channel) {
        return deidentified
                ? (Processing.of(channel).orElse("") + " "
                                + RecordedFilters.of(channel).toPrefilter())
                        .strip()
                : channel.prefilter();
    }

    private String patient(Patient patient) {
        String sex = patient.sex().toUpperCase(Locale.ROOT);
        String id = subfield(patient.id());
        String field = String.join(
                " ",
                id.substring(0, Math.min(id.length(), 60)),
                sex.matches("[FM].*") ? sex.substring(0, 1) : "X",
                spelled(patient.birthDate()),
                subfield(patient.name()));
        String given = patient.id() + patient.name();
        if (field.length() > 80 || id.length() > 60 || !Fields.ascii(given).equals(given)) {
            losses.add(
                    "The header holds only 80 ASCII characters for the patient, so the name or identifier is not written in full.");
        }
        return field;
    }

    private String recording(@Nullable LocalDate date, boolean startUnknown) {
        List<String> fields = new ArrayList<>(List.of("Startdate", spelled(date), "X", "X", "Nasion"));
        List<String> original =
                source == null ? List.of() : List.of(source.recording().split(" +", -1));
        if (original.size() >= 5 && original.get(0).equals("Startdate")) {
            for (int index = 2; index < 5; index++) {
                fields.set(index, original.get(index));
            }
        }
        String flags =
                (info.simulated() && !fields.contains(Identification.SIMULATED) ? " " + Identification.SIMULATED : "")
                        + (startUnknown ? " " + Identification.START_UNKNOWN : "")
                        + (Processing.notice(info.channels()).isPresent() ? " " + Identification.PROCESSED : "");
        String field = String.join(" ", fields) + flags;
        return Fields.ascii(field).length() <= 80 ? field : "Startdate " + spelled(date) + " X X Nasion" + flags;
    }

    private List<String> labels() {
        List<String> labels = WiringLabels.of(info.channels());
        List<String> rewired = new ArrayList<>();
        for (int index = 0; index < labels.size(); index++) {
            String label = info.channels().get(index).label();
            String change = Numbers.quoted(label) + " is written as " + Numbers.quoted(labels.get(index));
            if (!labels.get(index)
                    .equals(Fields.fitted(label, WiringLabels.WIDTH).strip())) {
                rewired.add(change);
            } else if (!labels.get(index).equals(label)) {
                losses.add("The label " + change + ": labels hold 16 ASCII characters.");
            }
        }
        if (!rewired.isEmpty()) {
            losses.add("Labels are changed to say how the channels were wired: " + rewired.get(0)
                    + (rewired.size() > 1 ? ", and " + (rewired.size() - 1) + " more." : "."));
        }
        return labels;
    }

    /** Other programs refuse a date outside the years that the header's two digits stand for. */
    private @Nullable LocalDate writable(LocalDate date) {
        if (!date.isBefore(Identification.FIRST_DAY) && date.getYear() <= LAST_TWO_DIGIT_YEAR) {
            return date;
        }
        losses.add(
                "The start date (" + date
                        + ") is outside 1985 to 2084, which is all that EDF readers accept. It is written as unknown, with 1 January 1985 standing in; the time of day is kept.");
        return null;
    }

    /** A channel with no scale must not come back looking calibrated. */
    private String unit(int index) {
        Channel channel = info.channels().get(index);
        double named = Units.microvoltsPer(channel.unit());
        if (!channel.usable() || (named != 0 && channel.microvoltsPerUnit() == 0)) {
            return "uncal";
        }
        if (named != 0 && named != channel.microvoltsPerUnit()) {
            losses.add("The unit is written as the source has it (" + channel.unit()
                    + "), although it was reviewed as another.");
        }
        return named == 1 ? "uV" : channel.unit();
    }

    private void column(int width, IntFunction<String> ofChannel, String ofAnnotations) {
        IntStream.range(0, info.channels().size()).forEach(index -> add(ofChannel.apply(index), width));
        add(ofAnnotations, width);
    }

    private void add(String field, int width) {
        text.append(Fields.fitted(field, width));
    }

    private static String subfield(String text) {
        String plain = Fields.ascii(text).replace(' ', '_');
        return plain.matches("_*") ? "X" : plain;
    }

    private static String spelled(@Nullable LocalDate date) {
        return date == null
                ? "X"
                : String.format(
                        Locale.ROOT,
                        "%02d-%s-%04d",
                        date.getDayOfMonth(),
                        Dates.MONTHS.get(date.getMonthValue() - 1),
                        date.getYear());
    }

    private static String dotted(int first, int second, int third) {
        return String.format(Locale.ROOT, "%02d.%02d.%02d", first, second, third);
    }
}
