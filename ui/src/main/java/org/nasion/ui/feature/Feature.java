package org.nasion.ui.feature;

/** Something that plugs into the window. It is named in the list in {@code ui.window.Features}. Calls come on the window's thread. */
@Deprecated
public interface Feature {
    /** Called once, when the workspace is open. For what needs no recording. */
    default void addTo(WindowContext window) {}

    /** Called for each study that is opened. Whatever it adds goes when the study closes. */
    default void addTo(StudyContext study) {}
}
