/** Wraps a printed report for a hospital's systems: as a FHIR R4 Bundle, or as a DICOM Encapsulated PDF. */
@NullMarked
package org.nasion.report.hospital;

import org.jspecify.annotations.NullMarked;
