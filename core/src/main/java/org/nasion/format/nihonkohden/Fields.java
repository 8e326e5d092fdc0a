package org.nasion.format.nihonkohden;

import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;

/** Little-endian numbers at fixed places of a file. */
record Fields(DataFile file) {
    /** Every file of a set has a table of blocks: its length here, and then an entry for each. */
    static final int BLOCK_COUNT = 0x91;

    static final int ENTRY_BYTES = 20;

    /** An unsigned number; refused when the file ends before it. */
    long number(long position, int bytes, String what) {
        return number(bytes(position, bytes, what), 0, bytes);
    }

    byte[] bytes(long position, int length, String what) {
        if (position + length > file.size()) {
            throw new ProblemException(
                    file.path(),
                    what + " should be at byte " + position + ", but the file has " + file.size() + " bytes");
        }
        return file.bytes(position, length);
    }

    long blockAddress(int index) {
        return number(BLOCK_COUNT + 1 + (long) ENTRY_BYTES * index, 4, "the address of block " + (index + 1));
    }

    static long number(byte[] bytes, int at, int length) {
        long value = 0;
        for (int index = length - 1; index >= 0; index--) {
            value = value << 8 | (bytes[at + index] & 0xFF);
        }
        return value;
    }
}
