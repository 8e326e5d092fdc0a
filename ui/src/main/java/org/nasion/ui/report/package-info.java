/** The report editor with its preview, and the Export and Import dialogs. */
@NullMarked
package org.nasion.ui.report;

import org.jspecify.annotations.NullMarked;
