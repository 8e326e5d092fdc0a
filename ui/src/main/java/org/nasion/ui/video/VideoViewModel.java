package org.nasion.ui.video;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.mark.Finding;
import org.nasion.recording.Times;
import org.nasion.simulation.SimulatedRecording;
import org.nasion.study.Study;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Latest;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;
import org.nasion.video.DemoFootage;
import org.nasion.video.FileFootage;
import org.nasion.video.Footage;
import org.nasion.video.Speaker;
import org.nasion.video.Video;
import org.nasion.video.Videos;
import org.nasion.video.ffmpeg.Picture;

/** A study's videos, and the picture at the playhead. Pictures are decoded in the background, one at a time, and only while shown. */
final class VideoViewModel {
    static final Messages TEXT = Messages.of("video");

    /** While pages are being turned, no picture is decoded. */
    private static final long SETTLE_MILLIS = 120;

    final Playhead playhead;
    final BooleanProperty shown = new SimpleBooleanProperty();
    final BooleanProperty sound = new SimpleBooleanProperty();
    final DoubleProperty gamma = new SimpleDoubleProperty(1);
    final IntegerProperty wantedWidth = new SimpleIntegerProperty(640);

    private final ObjectProperty<Seen> seen = new SimpleObjectProperty<>(new Seen(0, Footage.View.NOTHING));
    private final Study study;
    private final Videos store;
    private final PageViewModel page;
    private final Tasks tasks;
    private final Runnable decode;
    private final Latest loads = new Latest();
    private final Latest moves = new Latest();
    private final Latest sounds = new Latest();
    private List<Video> videos = List.of();
    private volatile Request request = new Request(new FileFootage(List.of()), 0, 1, 1);

    /** Only the decoding touches this, and it runs one at a time. */
    private Footage inUse = request.footage();

    private record Request(Footage footage, long micros, int width, double gamma) {}

    /** A view with the moment that it answers, which lags behind the playhead while a picture is decoded. */
    record Seen(long micros, Footage.View view) {}

    VideoViewModel(Study study, PageViewModel page, Tasks tasks) {
        this.study = study;
        this.page = page;
        this.tasks = tasks;
        store = new Videos(study);
        decode = tasks.coalescing(0, this::decode);
        playhead = new Playhead(page, this::moved);
        Stream.of(gamma, wantedWidth).forEach(setting -> setting.addListener((property, before, now) -> refresh()));
        Stream.of(sound, playhead.playing, playhead.speed)
                .forEach(setting -> setting.addListener((property, before, now) -> restartSound()));
        shown.addListener((property, before, now) -> {
            playhead.playing.set(false);
            playhead.held.set(false);
            refresh();
        });
    }

    ReadOnlyObjectProperty<Seen> seenProperty() {
        return seen;
    }

    List<Video> videos() {
        return videos;
    }

    /** Looks for the videos, and shows the panel if there are any. */
    void load() {
        Optional<List<Finding>> demo = study.recording() instanceof SimulatedRecording simulated
                ? Optional.of(simulated.truth())
                : Optional.empty();
        tasks.run(store::list, loads.next().ifWanted(found -> {
            use(
                    found,
                    demo.filter(truth -> found.isEmpty())
                            .<Footage>map(DemoFootage::new)
                            .orElseGet(() -> new FileFootage(found)));
            shown.set(shown.get() || !found.isEmpty() || demo.isPresent());
        }));
    }

    private void use(List<Video> found, Footage next) {
        videos = found;
        request = new Request(next, playhead.micros(), wantedWidth.get(), gamma.get());
        decode.run();
    }

    void attach(List<Path> files) {
        tasks.run(() -> store.attach(files), placed -> {
            tasks.say(TEXT.get(
                    "attached", placed.size(), page.clock().time(placed.get(0).startMicros())));
            load();
        });
    }

    Optional<Video> current() {
        return Optional.ofNullable(seen.get().view().video());
    }

    void detach() {
        current().ifPresent(video -> change(() -> store.detach(video.file()), TEXT.get("detached", video.name())));
    }

    /** Holds the picture, or else moves the held video so that this picture falls at the cursor. */
    void lineUp() {
        Optional<Video> video = current();
        playhead.playing.set(false);
        if (video.isEmpty()) {
            tasks.say(TEXT.get("lineUp.noVideo"));
        } else if (!playhead.held.get()) {
            playhead.held.set(true);
        } else if (page.selection().isEmpty()) {
            tasks.say(TEXT.get("lineUp.noCursor"));
        } else {
            long shift = page.cursorMicros() - playhead.micros();
            playhead.held.set(false);
            change(() -> store.shift(video.get(), shift), TEXT.get("lineUp.done", Times.seconds(shift)));
        }
    }

    private void change(Runnable write, String done) {
        tasks.write(
                () -> {
                    write.run();
                    return done;
                },
                remark -> {
                    tasks.say(remark);
                    load();
                });
    }

    /** One frame on (1) or back (-1). Where there is no picture, a step on goes to the next video. */
    void step(int direction) {
        playhead.playing.set(false);
        Picture picture = seen.get().view().picture();
        if (picture != null && picture.shown().contains(playhead.micros())) {
            playhead.jumpTo(
                    direction > 0
                            ? picture.shown().endMicros()
                            : picture.shown().startMicros() - 1);
        } else if (direction > 0 && seen.get().micros() == playhead.micros()) {
            nextVideo().ifPresent(video -> playhead.jumpTo(video.startMicros()));
        }
    }

    Optional<Video> nextVideo() {
        return videos.stream()
                .filter(video -> video.startMicros() > playhead.micros()
                        && video.startMicros() < page.info().durationMicros())
                .findFirst();
    }

    private void moved(Playhead.Cause cause) {
        Latest.Request move = moves.next();
        if (cause == Playhead.Cause.PAGE && shown.get()) {
            tasks.after(SETTLE_MILLIS, () -> {
                if (move.isWanted()) {
                    refresh();
                }
            });
        } else {
            refresh();
        }
        if (cause != Playhead.Cause.PLAYING) {
            restartSound();
        }
    }

    private void refresh() {
        if (shown.get()) {
            request = new Request(request.footage(), playhead.micros(), wantedWidth.get(), gamma.get());
            decode.run();
        }
    }

    private void decode() {
        Request asked = request;
        if (!inUse.equals(asked.footage())) {
            inUse.close();
            inUse = asked.footage();
        }
        Footage.View view = inUse.at(asked.micros(), asked.width());
        Picture picture = view.picture();
        Seen made = new Seen(
                asked.micros(),
                new Footage.View(
                        picture == null ? null : picture.brightened(asked.gamma()), view.video(), view.problem()));
        tasks.foreground().execute(() -> {
            Optional<Video> before = current();
            seen.set(made);
            if (!before.equals(current())) {
                restartSound();
            }
        });
    }

    /** There is sound at the true speed only. */
    private void restartSound() {
        Latest.Request wanted = sounds.next();
        long from = playhead.micros();
        if (sound.get() && playhead.playing.get() && playhead.speed.get() == 1) {
            current()
                    .ifPresent(video -> tasks.run(
                            () -> {
                                Speaker.play(video, from, wanted::isWanted);
                                return true;
                            },
                            ended -> {},
                            failure -> {
                                sound.set(false);
                                tasks.say(Tasks.inWords(failure));
                            }));
        }
    }

    void close() {
        loads.drop();
        shown.set(false);
        use(List.of(), new FileFootage(List.of()));
    }
}
