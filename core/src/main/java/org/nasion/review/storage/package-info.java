/** The workspace's SQLite files: their tables, backups and repair. It knows nothing of marks. */
@NullMarked
package org.nasion.review.storage;

import org.jspecify.annotations.NullMarked;
