package org.nasion.ui.groups;

import java.util.ArrayList;
import java.util.List;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** Review of spikes by group. */
@Deprecated
public final class GroupsFeature implements Feature {
    @Override
    public void addTo(StudyContext study) {
        GroupsViewModel groups = new GroupsViewModel(study.study(), study.marks(), study.tasks());
        List<GroupsView> made = new ArrayList<>(1);
        study.add(Action.of(MenuName.REVIEW, Texts.get("action"), () -> {
                    if (made.isEmpty()) {
                        made.add(new GroupsView(study, groups));
                    }
                    study.window().showView(Texts.get("title"), made.get(0).node());
                })
                .keys("G")
                .openingGroup());
        study.analyses().stateProperty().addListener((property, before, state) -> {
            if (state == AnalysisViewModel.State.FINISHED) {
                groups.regroup();
            }
        });
    }
}
