package org.nasion.format.edf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nasion.format.source.SampleType;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** The annotation signal of an export, as large as its annotations need. Each goes into the record of its time, or near it. */
final class AnnotationSignal {
    private final long zeroMicros;
    private final List<byte[]> lists;
    private final long[] recordOf;
    private final int bytes;
    private int written;

    /** @param zeroMicros the time on the source's clock of the start that the header states */
    AnnotationSignal(List<Annotation> annotations, RecordPlan plan, long zeroMicros, SampleType type) {
        this.zeroMicros = zeroMicros;
        List<Annotation> sorted = annotations.stream()
                .sorted(Comparator.comparingLong(annotation -> annotation.span().startMicros()))
                .toList();
        lists = sorted.stream()
                .map(annotation -> list(annotation.span(), annotation.text().replaceAll("\\p{Cntrl}", " ")))
                .toList();
        long total = lists.stream().mapToLong(list -> list.length).sum();
        int longest = lists.stream().mapToInt(list -> list.length).max().orElse(0);
        int room = Math.toIntExact(Math.min(total, total / plan.records() + longest));
        long lastStamp = plan.spanOf(plan.runs().get(plan.runs().size() - 1)).endMicros() - zeroMicros;
        int stampBytes = ("+" + lastStamp / Times.SECOND + ".123456").length() + 3;
        bytes = (room + stampBytes + type.bytes()) / type.bytes() * type.bytes();
        recordOf = ownRecords(sorted, plan);
        spreadForward(room);
        pullBack(room, plan.records() - 1);
    }

    int bytes() {
        return bytes;
    }

    /** Fills the end of a record. Records come in order. */
    void write(long record, long startMicros, byte[] into) {
        Arrays.fill(into, into.length - bytes, into.length, (byte) 0);
        ByteBuffer signal = ByteBuffer.wrap(into, into.length - bytes, bytes);
        signal.put(list(new Span(startMicros, startMicros), ""));
        while (written < recordOf.length && recordOf[written] <= record) {
            signal.put(lists.get(written++));
        }
    }

    private byte[] list(Span span, String text) {
        long onset = span.startMicros() - zeroMicros;
        String duration =
                span.durationMicros() == 0 ? "" : (char) Tals.DURATION + Fields.seconds(span.durationMicros());
        char end = (char) Tals.END_OF_TEXT;
        return ((onset < 0 ? "" : "+") + Fields.seconds(onset) + duration + end + text + end + '\0')
                .getBytes(StandardCharsets.UTF_8);
    }

    private static long[] ownRecords(List<Annotation> sorted, RecordPlan plan) {
        long[] records = new long[sorted.size()];
        int run = 0;
        long before = 0;
        for (int index = 0; index < records.length; index++) {
            long onset = sorted.get(index).span().startMicros();
            while (run + 1 < plan.runs().size() && plan.runs().get(run + 1).startMicros() <= onset) {
                before += plan.runs().get(run++).records();
            }
            RecordPlan.Run own = plan.runs().get(run);
            records[index] = before
                    + Math.max(0, Math.min(own.records() - 1, (onset - own.startMicros()) / plan.recordMicros()));
        }
        return records;
    }

    private void spreadForward(int room) {
        long record = 0;
        int used = 0;
        for (int index = 0; index < recordOf.length; index++) {
            long next = Math.max(recordOf[index], used + lists.get(index).length > room ? record + 1 : record);
            used = (next == record ? used : 0) + lists.get(index).length;
            record = next;
            recordOf[index] = record;
        }
    }

    /** Brings back what was spread past the last record. There is room: a full record holds more than the average. */
    private void pullBack(int room, long lastRecord) {
        long record = lastRecord;
        int used = 0;
        for (int index = recordOf.length - 1; index >= 0; index--) {
            long next = Math.min(recordOf[index], used + lists.get(index).length > room ? record - 1 : record);
            used = (next == record ? used : 0) + lists.get(index).length;
            record = next;
            recordOf[index] = record;
        }
    }
}
