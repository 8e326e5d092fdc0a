/** What an analysis is, its models, and the runner that takes every analysis through a recording in one pass. */
@NullMarked
package org.nasion.analysis;

import org.jspecify.annotations.NullMarked;
