package org.nasion.review.storage;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nasion.base.ProblemException;
import org.sqlite.SQLiteConfig;

/** One SQLite file. Threads take turns, and values reach SQL only as parameters. */
public final class Database implements AutoCloseable {
    private static final int BUSY_MILLIS = 60_000;

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    /** Rows and the last one's number, which only ever grows, so a reader can ask for what is new. */
    public record Numbered<T>(List<T> rows, long last) {}

    private final Path file;
    private final Connection connection;
    private final Optional<Object> identity;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private boolean inTransaction;

    public Database(Path file) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        try {
            connection = config.createConnection("jdbc:sqlite:" + withoutHost(file.toUri()));
        } catch (SQLException e) {
            throw StorageException.of(file, e);
        }
        identity = identityOnDisk();
    }

    /** SQLite refuses a URI that names a host, as that of a UNC path does, but takes the host as the start of the path. */
    static String withoutHost(URI uri) {
        return uri.getRawAuthority() == null ? uri.toString() : "file:////" + uri.getRawAuthority() + uri.getRawPath();
    }

    Path file() {
        return file;
    }

    public synchronized <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
        List<T> rows = new ArrayList<>();
        try (ResultSet row = prepared(sql, values).executeQuery()) {
            while (row.next()) {
                rows.add(reader.read(row));
            }
        } catch (SQLException e) {
            throw failure(sql, e);
        } catch (IOException e) {
            throw StorageException.damage(file, e);
        }
        return rows;
    }

    public <T> Optional<T> first(String sql, RowReader<T> reader, Object... values) {
        return query(sql, reader, values).stream().findFirst();
    }

    /** For a query that takes a recording and a number, and gives the later rows in order with their numbers first. */
    public <T> Numbered<T> numbered(String sql, RowReader<T> reader, String recording, long after) {
        long[] last = {after};
        List<T> rows = query(
                sql,
                row -> {
                    last[0] = row.getLong(1);
                    return reader.read(row);
                },
                recording,
                after);
        return new Numbered<>(rows, last[0]);
    }

    public long number(String sql, Object... values) {
        return first(sql, row -> row.getLong(1), values).orElse(0L);
    }

    /** Runs a statement, by itself or as part of the open transaction, and gives the number of rows changed. */
    public synchronized int update(String sql, Object... values) {
        if (!inTransaction) {
            checkStillInPlace();
        }
        try {
            return prepared(sql, values).executeUpdate();
        } catch (SQLException e) {
            throw failure(sql, e);
        }
    }

    /** For statements without parameters that are not worth keeping. */
    public synchronized void execute(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw StorageException.of(file, e);
        }
    }

    /** Does all of the work's updates or none. Inside another transaction it is part of that one. */
    public synchronized void transaction(Runnable work) {
        if (inTransaction) {
            work.run();
            return;
        }
        checkStillInPlace();
        execute("BEGIN IMMEDIATE");
        inTransaction = true;
        try {
            work.run();
            execute("COMMIT");
        } catch (RuntimeException | Error e) {
            try {
                execute("ROLLBACK");
            } catch (StorageException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        } finally {
            inTransaction = false;
        }
    }

    /** Another process may have set the file aside; what is written to it then would be lost. */
    private void checkStillInPlace() {
        if (!identity.equals(identityOnDisk())) {
            throw new ProblemException(
                    file, "the workspace was moved or replaced while in use, so nothing was saved. Start Nasion again");
        }
    }

    private Optional<Object> identityOnDisk() {
        try {
            return Optional.ofNullable(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private PreparedStatement prepared(String sql, Object... values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    /** The driver closes a statement that fails, so it cannot be used again. */
    private StorageException failure(String sql, SQLException cause) {
        statements.remove(sql);
        return StorageException.of(file, cause);
    }

    @Override
    public synchronized void close() {
        try {
            statements.clear();
            connection.close();
        } catch (SQLException e) {
            throw StorageException.of(file, e);
        }
    }
}
