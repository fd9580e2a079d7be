package org.specshift.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.specshift.io.write.AtomicFile;
import org.specshift.recording.Annotation;
import org.specshift.recording.InputException;

/**
 * An analysis as it is stored: versioned JSON, which docs/saving.md describes.
 *
 * @param checksums each source's SHA-256 when it was saved
 * @param rows the input rows of the points that were found
 */
public record SavedAnalysis(
        Recipe recipe, List<String> checksums, List<Long> rows, Review review, List<Annotation> events, Viewport view) {
    public static final String EXTENSION = "specshift";

    private static final String FORMAT = "specshift-analysis";
    private static final int VERSION = 1;

    /** Takes the points as they were found, without the marks, in the command line's JSON. */
    public static void write(Path file, Analysis analysis, JsonNode points, Viewport view) {
        Recipe recipe = analysis.recipe();
        AtomicFile.requireNotInput(file, recipe.files().stream().map(Path::of).toList());
        AtomicFile.write(file, out -> {
            ObjectNode json =
                    JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("version", VERSION);
            ArrayNode sources = json.putArray("sources");
            for (String name : recipe.files()) {
                Path source = Path.of(name).toAbsolutePath().normalize();
                Path folder = file.toAbsolutePath().normalize().resolveSibling("");
                sources.addObject()
                        .put("path", source.toString())
                        .put(
                                "relative",
                                Objects.equals(source.getRoot(), folder.getRoot())
                                        ? folder.relativize(source).toString().replace(File.separatorChar, '/')
                                        : source.toString())
                        .put("sha256", checksum(source));
            }
            recipe.flags().forEach(json.putObject("settings")::put);
            recipe.preparation().channels().forEach(json.putArray("channels")::add);
            json.set("points", points);
            ArrayNode edits = json.putArray("edits");
            analysis.review()
                    .marks()
                    .forEach(mark -> edits.addObject()
                            .put("sample", mark.row())
                            .put("found", mark.found())
                            .put("status", mark.status().id())
                            .put("comment", mark.comment()));
            ArrayNode added = json.putArray("events");
            analysis.recording()
                    .added()
                    .forEach(event -> added.addObject()
                            .put("onset", event.onset())
                            .put("duration", event.duration())
                            .put("text", event.text()));
            json.putObject("view")
                    .put("from", view.from())
                    .put("to", view.to())
                    .put("firstChannel", view.firstChannel())
                    .put("gain", view.gain());
            out.write((json.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
        });
    }

    /** Each source is sought from the analysis, then where it was, then beside the analysis; it may be in none. */
    public static SavedAnalysis read(Path file) {
        try {
            JsonNode json = new ObjectMapper().readTree(file.toFile());
            if (!json.path("format").asText().equals(FORMAT)) {
                throw new InputException(
                        file.toString(), "This is not a saved analysis.", "Choose a file that Save wrote.");
            }
            if (json.path("version").asInt() > VERSION) {
                throw new InputException(file.toString(), "A newer SpecShift saved it.", "Update SpecShift.");
            }
            Map<String, String> flags = new HashMap<>();
            json.required("settings")
                    .properties()
                    .forEach(flag -> flags.put(flag.getKey(), flag.getValue().asText()));
            JsonNode view = json.required("view");
            return new SavedAnalysis(
                    Recipe.of(
                            json.required("sources")
                                    .valueStream()
                                    .map(source -> locate(source, file))
                                    .toList(),
                            flags,
                            json.required("channels")
                                    .valueStream()
                                    .map(JsonNode::asText)
                                    .toList()),
                    json.required("sources").findValuesAsText("sha256"),
                    json.required("points")
                            .valueStream()
                            .map(point -> point.required("sample").asLong())
                            .toList(),
                    new Review(json.required("edits")
                            .valueStream()
                            .map(SavedAnalysis::mark)
                            .toList()),
                    json.path("events")
                            .valueStream()
                            .map(event -> new Annotation(
                                    event.required("onset").asDouble(),
                                    event.hasNonNull("duration")
                                            ? event.path("duration").asDouble()
                                            : null,
                                    event.path("text").asText(),
                                    false))
                            .toList(),
                    new Viewport(
                            view.path("from").asDouble(),
                            view.path("to").asDouble(),
                            view.path("firstChannel").asInt(),
                            view.path("gain").asDouble(1)));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    file.toString(),
                    "The analysis cannot be read ("
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("") + ").",
                    "Restore it from a copy.");
        }
    }

    public boolean sourcesExist() {
        return !recipe.files().isEmpty()
                && recipe.files().stream().allMatch(name -> Files.isRegularFile(Path.of(name)));
    }

    public SavedAnalysis withFiles(List<String> files) {
        return new SavedAnalysis(recipe.withFiles(files), checksums, rows, review, events, view);
    }

    public boolean sourcesChanged() {
        try {
            List<String> now = new ArrayList<>();
            for (String name : recipe.files()) {
                now.add(checksum(Path.of(name)));
            }
            return !now.equals(checksums);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The saved edits, and a mark for each saved point that a new run did not find, so that none is lost. */
    public Review reviewFor(Analysis found) {
        Set<Long> known = new HashSet<>();
        found.with(Review.NONE)
                .points()
                .forEach(finding -> known.add(finding.position().row()));
        review.marks().stream().map(Mark::found).filter(Objects::nonNull).forEach(known::add);
        return new Review(Stream.concat(
                        review.marks().stream(),
                        rows.stream()
                                .filter(row -> !known.contains(row))
                                .map(row -> new Mark(row, row, Mark.Status.SAVED, "")))
                .toList());
    }

    private static Mark mark(JsonNode edit) {
        return new Mark(
                edit.required("sample").asLong(),
                edit.hasNonNull("found") ? edit.path("found").asLong() : null,
                Mark.Status.valueOf(edit.required("status").asText().toUpperCase(Locale.ROOT)),
                edit.path("comment").asText());
    }

    private static String locate(JsonNode source, Path analysis) {
        String path = source.required("path").asText();
        return Stream.of(source.path("relative").asText(), path, path.replaceAll(".*[/\\\\]", ""))
                .map(place -> analysis.toAbsolutePath().resolveSibling(place).normalize())
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .findFirst()
                .orElse(path);
    }

    private static String checksum(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
