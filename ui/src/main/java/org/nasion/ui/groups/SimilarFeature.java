package org.nasion.ui.groups;

import java.util.List;
import java.util.Optional;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.nasion.display.TraceRow;
import org.nasion.group.Match;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.StudyContext;

/** "Find more like this". Its tab appears with the first search. */
@Deprecated
public final class SimilarFeature implements Feature {
    @Override
    public void addTo(StudyContext study) {
        Searches searches = new Searches(study);
        study.add(Action.of(MenuName.REVIEW, Texts.get("similar.action"), searches::start)
                .keys("F")
                .atPointer());
        EarlierView.addTo(study, group -> {
            study.window().closeView();
            searches.similar.search(group, searches::show);
        });
        study.addOverlay(searches::paint);
        study.onClose(searches.similar::clear);
    }

    private static final class Searches {
        private final StudyContext study;
        private final SimilarViewModel similar;
        private @Nullable SimilarPanel panel;

        Searches(StudyContext study) {
            this.study = study;
            similar = new SimilarViewModel(study.study(), study.marks(), study.tasks());
            similar.matchesProperty().addListener((property, before, now) -> study.repaint());
        }

        void start() {
            chosen().ifPresentOrElse(finding -> similar.search(finding, this::show), () -> {
                study.tasks().say(Texts.get("similar.choose"));
                if (panel != null) {
                    show();
                }
            });
        }

        /** A selected stretch comes before a selected mark. Its row names the channels. */
        private Optional<Finding> chosen() {
            List<String> places = study.page().cursorRow().map(TraceRow::places).orElse(List.of());
            return study.page()
                    .selection()
                    .filter(Selection::isStretch)
                    .map(selection -> SimilarViewModel.findingOf(selection.span(), places))
                    .or(() -> study.marks()
                            .selected()
                            .map(Mark::finding)
                            .filter(finding -> !finding.kind().isWholeRecording()));
        }

        private void show() {
            if (panel == null) {
                panel = new SimilarPanel(study, similar);
                study.addTab(Texts.get("similar.tab"), panel::node);
            }
            study.showTab(Texts.get("similar.tab"));
            panel.takeFocus();
        }

        void paint(Painter painter, PageGeometry page) {
            for (Match match : similar.matchesProperty().get()) {
                if (match.span().overlaps(page.span())) {
                    boolean current = panel != null
                            && panel.current().filter(match::equals).isPresent();
                    double left = page.axis().x(match.span().startMicros()) - 3;
                    double width = page.axis().x(match.span().endMicros()) + 3 - left;
                    Color accent = painter.palette().accent();
                    painter.fill(
                            left,
                            PageGeometry.HEADER,
                            width,
                            page.height(),
                            Palette.faint(accent, current ? 0.11 : 0.05));
                    painter.fill(left, PageGeometry.HEADER, width, 3, Palette.faint(accent, current ? 1 : 0.5));
                }
            }
        }
    }
}
