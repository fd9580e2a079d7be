package org.specshift.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.specshift.analysis.Loadings;
import org.specshift.domain.Electrodes;
import org.specshift.recording.Recording;
import org.specshift.text.ResultWording;

/** Each channel's loading and lead in a band, as a table and, for 10-20 names, on the scalp. */
final class LoadingsDialog {
    private static final double SIDE = 400;
    private static final int FEWEST_PLACED = 6;

    private LoadingsDialog() {}

    static void show(Node owner, Recording recording, List<Loadings> all) {
        double rate = recording.time().rate();
        ComboBox<Loadings> band =
                Parts.choice("loadings-band", all, each -> ResultWording.band(recording, each.band()));
        Canvas scalp = new Canvas(SIDE, SIDE);
        scalp.setId("scalp");
        StackPane holder = new StackPane();
        holder.setPrefSize(380, SIDE);
        double perSample = rate > 0 ? 1000 / rate : 1;
        String unit = rate > 0 ? "ms" : "rows";
        Parts.follow(
                () -> {
                    List<List<String>> rows =
                            new ArrayList<>(List.of(List.of("Channel", "Loading", "Lead (" + unit + ")")));
                    band.getValue()
                            .channels()
                            .forEach(each -> rows.add(List.of(
                                    each.channel(),
                                    String.format(Locale.ROOT, "%.2f", each.size()),
                                    String.format(Locale.ROOT, "%+.1f", perSample * each.lead()))));
                    holder.getChildren().setAll(Parts.table("loadings", rows));
                    draw(scalp.getGraphicsContext2D(), band.getValue());
                },
                band.valueProperty());
        band.setValue(all.get(0));
        Parts.show(
                scalp,
                all.get(0).channels().stream()
                                .filter(each -> Electrodes.place(each.channel()).isPresent())
                                .count()
                        >= FEWEST_PLACED);
        Label note =
                Parts.label("The band's first spectral component. Leads are against the top channel.", "text-muted");
        Parts.dialog(owner, "Loadings", Parts.form(band, note, new HBox(10, holder, scalp)), ButtonType.CLOSE)
                .show();
    }

    private static void draw(GraphicsContext g, Loadings loadings) {
        double middle = SIDE / 2;
        double radius = 0.44 * SIDE;
        g.setFill(Color.WHITE);
        g.fillRect(0, 0, SIDE, SIDE);
        g.setStroke(Color.GRAY);
        g.strokeOval(middle - radius, middle - radius, 2 * radius, 2 * radius);
        g.strokePolyline(
                new double[] {middle - 14, middle, middle + 14},
                new double[] {middle - radius, middle - radius - 16, middle - radius},
                3);
        g.setFont(Font.font(10));
        g.setTextAlign(TextAlignment.CENTER);
        for (Loadings.Loading each : loadings.channels()) {
            Electrodes.place(each.channel()).ifPresent(place -> {
                double x = middle + 0.86 * radius * place.right();
                double y = middle - 0.86 * radius * place.front();
                g.setFill(Color.web("#eaf2fb").interpolate(Color.web("#0a3069"), each.size()));
                g.fillOval(x - 15, y - 15, 30, 30);
                g.setFill(each.size() > 0.5 ? Color.WHITE : Color.BLACK);
                g.fillText(Electrodes.withoutType(each.channel()), x, y + 4, 28);
            });
        }
    }
}
