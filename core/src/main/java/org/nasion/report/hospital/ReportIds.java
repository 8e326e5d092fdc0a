package org.nasion.report.hospital;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/**
 * Identifiers that are the same whenever the same thing is exported, so that a receiving system can tell a second copy from a
 * second report.
 *
 * @param recording names the recording; for a de-identified report, something that cannot be traced to it
 */
record ReportIds(String recording) {
    UUID of(String part) {
        return UUID.nameUUIDFromBytes((recording + "|" + part).getBytes(StandardCharsets.UTF_8));
    }

    /** Under the root that ISO sets aside for UUIDs. */
    String dicomUid(String part) {
        return "2.25." + new BigInteger(of(part).toString().replace("-", ""), 16);
    }
}
