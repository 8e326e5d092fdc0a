package org.nasion.format.source;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Calibration;

/** How one sample is stored. */
@Deprecated
public enum SampleType {
    INT16(2),
    INT16_BIG_ENDIAN(2),
    /** Unsigned, with zero volts at 32768; read as the signed number. */
    OFFSET16(2),
    UINT16(2),
    UINT16_BIG_ENDIAN(2),
    INT24(3),
    INT32(4),
    INT32_BIG_ENDIAN(4),
    FLOAT32(4),
    FLOAT64(8);

    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** The calibration of a format that gives only the size of one step; null for real numbers. */
    public @Nullable Calibration calibration(double unitsPerStep) {
        if (this == FLOAT32 || this == FLOAT64) {
            return null;
        }
        int least = this == UINT16 || this == UINT16_BIG_ENDIAN ? 0 : -1 << (8 * bytes - 1);
        int most = (int) (least + (1L << (8 * bytes)) - 1);
        return new Calibration(least * unitsPerStep, most * unitsPerStep, least, most);
    }

    /** The stored integer, which a real number lacks. */
    int digital(byte[] data, int at) {
        return switch (this) {
            case INT16 -> int16(data, at);
            case INT16_BIG_ENDIAN -> Short.reverseBytes((short) int16(data, at));
            case OFFSET16 -> (int16(data, at) & 0xFFFF) - 0x8000;
            case UINT16 -> int16(data, at) & 0xFFFF;
            case UINT16_BIG_ENDIAN -> Short.reverseBytes((short) int16(data, at)) & 0xFFFF;
            case INT24 -> int24(data, at);
            case INT32, FLOAT32, FLOAT64 -> int32(data, at);
            case INT32_BIG_ENDIAN -> Integer.reverseBytes(int32(data, at));
        };
    }

    /** For the two types of real numbers. */
    double real(byte[] data, int at) {
        return this == FLOAT32
                ? Float.intBitsToFloat(int32(data, at))
                : Double.longBitsToDouble((long) int32(data, at + 4) << 32 | Integer.toUnsignedLong(int32(data, at)));
    }

    static int int16(byte[] data, int at) {
        return (short) SHORTS.get(data, at);
    }

    static int int24(byte[] data, int at) {
        return (data[at] & 0xFF) | (data[at + 1] & 0xFF) << 8 | data[at + 2] << 16;
    }

    private static int int32(byte[] data, int at) {
        return (data[at] & 0xFF) | int24(data, at + 1) << 8;
    }
}
