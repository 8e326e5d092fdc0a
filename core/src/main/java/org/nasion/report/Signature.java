package org.nasion.report;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A reader's sign-off of one version.
 *
 * @param version 1 for the report; each amendment adds one
 * @param time null once de-identified
 * @param reason why an amendment was made; empty for version 1
 */
public record Signature(
        int version, String reader, @Nullable OffsetDateTime time, String reason) {}
