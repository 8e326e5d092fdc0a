/** A study's report: the reader's draft, the facts that Nasion fills in, and the versions that have been signed. */
@NullMarked
package org.nasion.report;

import org.jspecify.annotations.NullMarked;
