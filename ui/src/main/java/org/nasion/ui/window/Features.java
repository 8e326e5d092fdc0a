package org.nasion.ui.window;

import java.util.ArrayList;
import java.util.List;
import org.nasion.ui.artifacts.ArtifactsFeature;
import org.nasion.ui.background.BackgroundFeature;
import org.nasion.ui.change.ChangeFeature;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.follow.DepartmentFeature;
import org.nasion.ui.follow.FollowFeature;
import org.nasion.ui.groups.GroupsFeature;
import org.nasion.ui.groups.SimilarFeature;
import org.nasion.ui.measure.MeasureFeature;
import org.nasion.ui.method.MethodsFeature;
import org.nasion.ui.models.ModelsFeature;
import org.nasion.ui.report.ReportFeature;
import org.nasion.ui.review.ReviewFeature;
import org.nasion.ui.review.ReviewerFeature;
import org.nasion.ui.screen.ScreenFeature;
import org.nasion.ui.seizure.SeizureFeature;
import org.nasion.ui.sleep.SleepFeature;
import org.nasion.ui.source.SourceFeature;
import org.nasion.ui.spike.SpikeFeature;
import org.nasion.ui.technician.TechnicianFeature;
import org.nasion.ui.trend.TrendsFeature;
import org.nasion.ui.video.VideoFeature;

/** Everything that plugs into the window. Tabs, layers and menu items appear in this order. */
final class Features {
    private Features() {}

    static List<Feature> all() {
        List<Feature> features = new ArrayList<>();
        // The first tab is the one that shows, so the review comes first.
        features.add(new ReviewFeature());
        features.add(new ReviewerFeature());
        features.add(new GroupsFeature());
        features.add(new SimilarFeature());
        features.add(new ArtifactsFeature());
        features.add(new ModelsFeature());
        features.add(new MethodsFeature());

        features.add(new ChangeFeature());
        features.add(new SeizureFeature());
        features.add(new ScreenFeature());
        features.add(new SpikeFeature());
        features.add(new MeasureFeature());
        features.add(new TrendsFeature());
        features.add(new SleepFeature());
        features.add(new BackgroundFeature());
        features.add(new TechnicianFeature());
        features.add(new VideoFeature());
        features.add(new SourceFeature());
        features.add(new FollowFeature());
        features.add(new DepartmentFeature());
        features.add(new ReportFeature());
        return features;
    }
}
