/** The form of a report as plain values: its lines and their topics, the reader's edits, templates, and clock times. */
@NullMarked
package org.nasion.report.form;

import org.jspecify.annotations.NullMarked;
