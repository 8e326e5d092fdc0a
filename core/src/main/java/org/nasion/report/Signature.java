package org.nasion.report;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Digests;
import org.nasion.base.Internal;

/**
 * A reader's sign-off of one version.
 *
 * @param version 1 for the report; each amendment adds one
 * @param time null once de-identified
 * @param reason why an amendment was made; empty for version 1
 * @param account the login account under which it was given; empty when that is not known
 * @param id tells it from one given under the same name in the same second; empty in 0.1.0's
 * @param settles those of the conflicting versions that this one replaces, too
 */
public record Signature(
        int version,
        String reader,
        @Nullable OffsetDateTime time,
        String reason,
        @Internal String account,
        @Internal String id,
        @Internal List<Signature> settles) {
    private static final int KEY_DIGITS = 16;

    /** What 0.1.0 stored lacks the last three. */
    @Internal
    public Signature {
        account = Objects.requireNonNullElse(account, "");
        id = Objects.requireNonNullElse(id, "");
        settles = Objects.requireNonNullElse(settles, List.of());
    }

    public Signature(int version, String reader, @Nullable OffsetDateTime time, String reason) {
        this(version, reader, time, reason, "", "", List.of());
    }

    static Signature now(int version, String reader, String reason, List<Signature> settles) {
        OffsetDateTime time = OffsetDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
        return new Signature(
                version, reader, time, reason, loginAccount(), UUID.randomUUID().toString(), settles);
    }

    /** As the operating system knows it, since anyone can start Java with another {@code user.name}. */
    @Internal
    public static String loginAccount() {
        return ProcessHandle.current().info().user().orElseGet(() -> System.getProperty("user.name", ""));
    }

    /** Names what belongs to this signature. */
    @Internal
    public String key() {
        return Digests.hex(id + "|" + version + "|" + reader + "|" + time, KEY_DIGITS);
    }

    Signature withReason(String other) {
        return new Signature(version, reader, time, other, account, id, settles);
    }

    Signature deidentified(UnaryOperator<String> freeText) {
        List<Signature> others = settles.stream()
                .map(other -> new Signature(other.version, "another reader", null, ""))
                .toList();
        return new Signature(version, "the reader", null, freeText.apply(reason), "", "", others);
    }
}
