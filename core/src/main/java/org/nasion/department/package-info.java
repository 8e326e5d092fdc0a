/** Hands reviews over between computers through a shared folder, with no server and no database there. */
@NullMarked
package org.nasion.department;

import org.jspecify.annotations.NullMarked;
