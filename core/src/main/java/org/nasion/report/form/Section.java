package org.nasion.report.form;

/** Where in a report a line stands. */
public enum Section {
    IMPRESSION,
    HISTORY,
    DESCRIPTION,
    TECHNICAL,
    NOTES,
    APPENDIX
}
