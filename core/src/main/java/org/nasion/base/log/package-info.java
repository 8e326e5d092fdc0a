/** The rolling log, which holds faults and nothing about patients. */
@NullMarked
package org.nasion.base.log;

import org.jspecify.annotations.NullMarked;
