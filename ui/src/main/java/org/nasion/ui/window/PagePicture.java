package org.nasion.ui.window;

import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Background;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Palette;

/** The page as it is on screen, for a slide: with the settings that it needs to be read, and without the window around it. */
final class PagePicture {
    private PagePicture() {}

    static void copy(Reading reading) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, of(reading)));
    }

    private static Image of(Reading reading) {
        Palette palette = reading.palette().getValue();
        Text caption = new Text(reading.display().settings().stream()
                .map(setting -> setting.value().get())
                .collect(Collectors.joining(
                        "  ·  ",
                        reading.page().info().simulated() ? Messages.VIEWER.get("status.simulated") + "  ·  " : "",
                        "")));
        caption.setFill(palette.muted());
        VBox picture = new VBox(new ImageView(reading.traces().snapshot(null, null)), caption);
        VBox.setMargin(caption, new Insets(4, 8, 4, 8));
        picture.setBackground(Background.fill(palette.background()));
        return picture.snapshot(null, null);
    }
}
