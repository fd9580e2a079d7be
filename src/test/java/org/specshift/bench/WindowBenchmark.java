package org.specshift.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.specshift.analysis.Document;
import org.specshift.detect.Band;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.signal.Robust;
import org.specshift.ui.controller.MainController;
import org.specshift.ui.controller.Threads;
import org.specshift.ui.model.Session;
import org.specshift.ui.view.FxDialogs;
import org.specshift.ui.view.MainView;

/** Times the real window on an EDF file, each from the request to the frame that shows its result. */
public final class WindowBenchmark extends Application {
    private final Session session = new Session();
    private MainController controller;
    private Node figure;

    @Override
    public void start(Stage stage) throws IOException {

        controller = new MainController(
                session, new FxDialogs(stage), Files.createTempDirectory("specshift"), Threads.ofJavaFx());
        MainView.show(stage, session, controller);
        stage.getScene().getRoot().applyCss();
        figure = stage.getScene().lookup("#figure");
        CompletableFuture.runAsync(
                        this::measure,
                        CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS, work -> new Thread(work).start()))
                .exceptionally(failure -> {
                    System.out.println(failure);
                    Runtime.getRuntime().halt(1);
                    return null;
                })
                .thenRun(Platform::exit)
                .getNow(null);
    }

    private void measure() {
        List<String> file = List.of(getParameters().getRaw().get(0));

        double first = time(() -> controller.open(file), () -> session.display.traces.get() != null);
        double whole =
                first + time(() -> {}, () -> !session.display.traces.get().isSketch());
        System.out.printf("Opening: first traces %.0f ms, all read %.0f ms%n", first, whole);
        for (Method method : List.of(Method.AUTO, Method.SPEC_PC_CP)) {
            measure(method);
        }
        List<Long> heap = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            Document before = session.document.get();
            var unusedOpening = time(
                    () -> controller.open(file),
                    () -> !before.equals(session.document.get()) && session.status.activity.get() == null);
            var unusedDetection = time(controller::detect, session::isAnswered);
            var unusedSeries = time(() -> {}, () -> session.status.activity.get() == null);
            heap.add(usedMegabytes());
        }
        System.out.println("Heap after each of ten files, in MB: " + heap);
        measureCancelling();
    }

    private void measure(Method method) {
        Settings start = method == Method.AUTO
                ? Settings.of(method)
                : Settings.of(method).withBlock(LongEeg.RATE);
        double first = time(
                () -> {
                    controller.change(before -> start);
                    controller.detect();
                },
                session::isAnswered);
        double threshold = median(
                i -> ask(method == Method.AUTO ? start.withAlpha(Math.pow(0.3, i + 1)) : start.withThreshold(8.0 + i)));
        double narrow = median(i -> ask(start.withBand(Band.of(i + 1, i + 6))));
        double wide = median(i -> ask(start.withBand(Band.of(1, 30 + 4 * i))));
        System.out.printf(
                "%s: first detection %.0f ms; threshold %.0f ms (%.2f of it), narrow band %.0f ms (%.2f), wide band %.0f ms (%.2f)%n",
                method.id(), first, threshold, threshold / first, narrow, narrow / first, wide, wide / first);
        var unusedReturn = ask(start);
        var unusedSeries = time(() -> {}, () -> session.status.activity.get() == null);
        double samples = (double) session.recording().orElseThrow().samples();
        System.out.print("  A frame of panning, by seconds on show:");
        for (double width = 0.9 * samples; width > LongEeg.RATE; width /= 4) {
            double shown = width;
            System.out.printf(
                    " %.0f s %.0f ms;",
                    width / LongEeg.RATE,
                    median(i -> time(() -> session.display.show(0.05 * samples + i * shown / 300, shown), () -> true)));
        }
        System.out.println();
    }

    private void measureCancelling() {
        var unusedStart = time(
                () -> controller.change(settings -> settings.withBlock(LongEeg.RATE / 2)),
                () -> session.status.activity.get() == null
                        || session.status.activity.get().fraction() > 0.2,
                false);
        System.out.printf(
                "Cancel: every thread idle after %.0f ms%n",
                time(
                        controller::cancel,
                        () -> ForkJoinPool.commonPool().isQuiescent() && session.status.activity.get() == null,
                        false));
    }

    /** Until the figure shows the result, or its draft. */
    private double ask(Settings settings) {
        double shown = time(
                () -> controller.change(before -> settings), () -> session.isAnswered() || session.draft.get() != null);
        var unusedPlacing = time(() -> {}, session::isAnswered);
        return shown;
    }

    private static double median(IntToDoubleFunction trial) {
        return Robust.median(IntStream.range(0, 15).mapToDouble(trial).toArray());
    }

    private double time(Runnable request, BooleanSupplier done) {
        return time(request, done, true);
    }

    /** Milliseconds until a pulse finds the condition met, and if asked the figure drawn. */
    private double time(Runnable request, BooleanSupplier done, boolean drawn) {
        CompletableFuture<Long> end = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            request.run();
            new AnimationTimer() {
                @Override
                public void handle(long now) {
                    if (done.getAsBoolean() && !(drawn && session.display.drawing.get())) {
                        stop();
                        if (drawn) {
                            paint();
                        }
                        end.complete(System.nanoTime());
                    }
                }
            }.start();
        });
        return (double) (end.orTimeout(5, TimeUnit.MINUTES).join() - start) / 1e6;
    }

    /** Painting is otherwise left to another thread, and would not be counted. */
    private void paint() {
        figure.snapshot(null, null);
    }

    private static long usedMegabytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }

    /** A class that is no Application, since one cannot be started from the class path. */
    public static final class Launcher {
        private Launcher() {}

        /** Takes the file, and its length in seconds should it have to be simulated first. */
        public static void main(String[] args) throws IOException {
            if (!Files.exists(Path.of(args[0]))) {
                new LongEeg(23, Integer.parseInt(args[1])).writeEdf(Path.of(args[0]));
            }
            launch(WindowBenchmark.class, args);
        }
    }
}
