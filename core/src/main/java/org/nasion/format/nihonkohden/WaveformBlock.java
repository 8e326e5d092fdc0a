package org.nasion.format.nihonkohden;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Dates;
import org.nasion.format.source.Frames;
import org.nasion.format.source.Limits;

/**
 * A stretch of multiplexed samples. Each frame ends with an event word that is no channel.
 *
 * @param inputs the amplifier input of each channel
 * @param start to the second
 */
record WaveformBlock(Optional<LocalDateTime> start, int rateHz, List<Integer> inputs, long dataStart, long samples) {
    private static final int HEADER_BYTES = 0x27;
    private static final int CHANNEL_BYTES = 10;
    private static final int MOST_BLOCKS = 4096;
    private static final int EXTENSION_POINTER = 0x3EE;

    int frameBytes() {
        return 2 * (inputs.size() + 1);
    }

    WaveformBlock withSamples(long other) {
        return new WaveformBlock(start, rateHz, inputs, dataStart, other);
    }

    /** The blocks as the file describes them, as far as their headers are there. */
    static List<WaveformBlock> all(Fields fields, boolean extended, List<String> notices) {
        List<Long> addresses = addresses(fields);
        if (extended && addresses.size() > 1) {
            throw severalBlocks(fields);
        }
        List<WaveformBlock> blocks = new ArrayList<>();
        for (long address : addresses) {
            long channelBytes = blocks.isEmpty()
                    ? 0
                    : (long) CHANNEL_BYTES * blocks.get(0).inputs.size();
            if (!blocks.isEmpty()
                    && address + HEADER_BYTES + channelBytes > fields.file().size()) {
                notices.add("The file is cut short: it holds " + blocks.size() + " of its " + addresses.size()
                        + " waveform blocks.");
                break;
            }
            blocks.add(at(fields, address));
        }
        return extended ? List.of(blocks.get(0).extended(fields, notices)) : blocks;
    }

    private static List<Long> addresses(Fields fields) {
        List<Long> addresses = new ArrayList<>();
        long controlBlocks = fields.number(Fields.BLOCK_COUNT, 1, "the number of control blocks");
        for (int control = 0; control < controlBlocks && addresses.size() <= MOST_BLOCKS; control++) {
            long address = fields.blockAddress(control);
            int count = (int) fields.number(address + 17, 1, "a control block");
            byte[] entries = fields.bytes(address + 18, count * Fields.ENTRY_BYTES, "a control block");
            IntStream.range(0, count)
                    .forEach(index -> addresses.add(Fields.number(entries, index * Fields.ENTRY_BYTES, 4)));
        }
        if (addresses.isEmpty() || addresses.size() > MOST_BLOCKS) {
            throw new ProblemException(
                    fields.file().path(),
                    "the number of waveform blocks is " + addresses.size() + "; Nasion reads 1 to " + MOST_BLOCKS);
        }
        return addresses;
    }

    private static WaveformBlock at(Fields fields, long address) {
        byte[] header = fields.bytes(address, HEADER_BYTES, "a waveform block");
        if (header[0] != 1) {
            throw new ProblemException(
                    fields.file().path(),
                    "there is no waveform block at byte " + address + ", where the header points");
        }
        String decimalDigits = HexFormat.of().formatHex(header, 0x14, 0x1A);
        int rateHz = (int) Fields.number(header, 0x1A, 2) & 0x3FFF;
        long tenthsOfSeconds = Fields.number(header, 0x1C, 4);
        int count = header[0x26] & 0xFF;
        return new WaveformBlock(
                Dates.twoDigitYear(decimalDigits),
                rateHz,
                inputs(fields, address + HEADER_BYTES, count, 1),
                address + HEADER_BYTES + (long) count * CHANNEL_BYTES,
                tenthsOfSeconds * rateHz / 10);
    }

    /** The EEG-1200 keeps its channels and samples behind three further pointers, and its samples run to the end of the file. */
    private WaveformBlock extended(Fields fields, List<String> notices) {
        String what = "the extended header";
        long control = fields.number(EXTENSION_POINTER, 4, what);
        long table = fields.number(control + 18, 4, what);
        if (fields.number(table + 17, 1, what) > 1 || fields.number(control + 17, 1, what) > 1) {
            throw severalBlocks(fields);
        }
        long block = fields.number(table + 20, 4, what);
        int count = Limits.channels(fields.file().path(), fields.number(block + 68, 2, what));
        List<Integer> all = inputs(fields, block + 72, count, 2);
        long first = block + 72 + (long) count * CHANNEL_BYTES;
        notices.add(
                "The EEG-1200 layout is read from public descriptions and has not been checked against the maker's viewer."
                        + " Compare a page, or export the recording as EDF+.");
        return new WaveformBlock(
                start,
                rateHz,
                all,
                first,
                Frames.count(fields.file().path(), fields.file().size() - first, 2 * (count + 1), notices));
    }

    /** No real file of that kind was at hand, and read as one block its channels would be mixed. */
    private static ProblemException severalBlocks(Fields fields) {
        return new ProblemException(
                fields.file().path(),
                "this EEG-1200 file has several waveform blocks, which Nasion cannot read; export it as EDF+");
    }

    private static List<Integer> inputs(Fields fields, long position, int count, int numberBytes) {
        byte[] table = fields.bytes(position, count * CHANNEL_BYTES, "the list of channels");
        return IntStream.range(0, count)
                .mapToObj(index -> (int) Fields.number(table, index * CHANNEL_BYTES, numberBytes))
                .toList();
    }
}
