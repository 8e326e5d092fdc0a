package org.nasion.ui.feature;

/** The window's menus, in order. They are also the headings of the shortcut sheet. */
@Deprecated
public enum MenuName {
    FILE,
    GO,
    MONTAGE,
    VIEW,
    REVIEW,
    TOOLS,
    HELP
}
