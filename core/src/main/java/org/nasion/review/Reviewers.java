package org.nasion.review;

import java.util.List;
import java.util.Optional;
import org.nasion.review.storage.Database;

/** The people known to a workspace. Only {@link #current} does without the disk. */
public final class Reviewers {
    private final Database database;
    private volatile Reviewer current;
    private volatile boolean chosen;

    Reviewers(Database database) {
        this.database = database;
        Optional<Reviewer> stored = select("WHERE chosen").stream().findFirst();
        chosen = stored.isPresent();
        String account = System.getProperty("user.name", "");
        current = stored.orElseGet(() -> named(account.isBlank() ? "?" : account));
    }

    /** Who decides in the window. Until someone is chosen it is the login name, as a technician. */
    public Reviewer current() {
        return current;
    }

    public boolean hasChosen() {
        return chosen;
    }

    /** Makes the reviewer the current one, from now on and after a restart. */
    public void choose(Reviewer reviewer) {
        database.transaction(() -> {
            save(reviewer);
            database.update("UPDATE reviewer SET chosen = (name = ?)", reviewer.name());
        });
        current = reviewer;
        chosen = true;
    }

    /** Adds a reviewer or changes their role. Earlier decisions keep the role that they were made in. */
    public void save(Reviewer reviewer) {
        database.update(
                "INSERT INTO reviewer (name, role) VALUES (?, ?) ON CONFLICT DO UPDATE SET role = excluded.role",
                reviewer.name(),
                reviewer.role().word());
        if (reviewer.name().equals(current.name())) {
            current = reviewer;
        }
    }

    /** In order of name. */
    public List<Reviewer> all() {
        return select("ORDER BY name");
    }

    /** The known reviewer of that name, in any letter case, else a new technician. */
    public Reviewer named(String name) {
        Reviewer unknown = new Reviewer(name, Role.TECHNICIAN);
        List<Reviewer> alike = all().stream()
                .filter(known -> known.name().equalsIgnoreCase(unknown.name()))
                .toList();
        return alike.stream()
                .filter(known -> known.name().equals(unknown.name()))
                .findFirst()
                .orElse(alike.isEmpty() ? unknown : alike.get(0));
    }

    /** Adds a reviewer who is not yet known. */
    void introduce(Reviewer reviewer) {
        database.update(
                "INSERT OR IGNORE INTO reviewer (name, role) VALUES (?, ?)",
                reviewer.name(),
                reviewer.role().word());
    }

    private List<Reviewer> select(String clause) {
        return database.query(
                "SELECT name, role FROM reviewer " + clause,
                row -> new Reviewer(row.getString(1), Role.ofWord(row.getString(2))));
    }
}
