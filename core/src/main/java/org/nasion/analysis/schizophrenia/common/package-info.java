/** What both screens share: choosing a clean minute, keeping what was measured in it, and making the one mark. */
@NullMarked
package org.nasion.analysis.schizophrenia.common;

import org.jspecify.annotations.NullMarked;
