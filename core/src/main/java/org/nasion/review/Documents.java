package org.nasion.review;

import org.nasion.review.storage.Database;
import org.nasion.review.storage.DocumentTable;

/** Named texts kept with a recording, or with the workspace itself. */
@Deprecated
public final class Documents extends DocumentTable {
    Documents(Database database, String recording) {
        super(database, recording);
    }
}
