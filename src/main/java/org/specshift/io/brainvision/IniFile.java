package org.specshift.io.brainvision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.specshift.io.InputFile;
import org.specshift.io.decode.Encodings;

/** The sections and keys of a BrainVision header or marker file, in any letter case. */
record IniFile(Map<String, Map<String, String>> sections) {
    private static final int MOST_BYTES = 1 << 24;

    static IniFile read(Path path, InputFile file) throws IOException {
        if (Files.size(path) > MOST_BYTES) {
            throw file.fault(
                    path.getFileName() + " is over 16 MB, too long for a header or markers.",
                    "Export the recording again.");
        }
        byte[] bytes = Files.readAllBytes(path);
        Map<String, Map<String, String>> sections = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, String> section = new HashMap<>();
        for (String line : new String(bytes, Encodings.guess(bytes))
                .lines()
                .map(String::strip)
                .toList()) {
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                section = sections.computeIfAbsent(line.substring(1, line.length() - 1), name -> new LinkedHashMap<>());
            } else if (equals > 0 && !line.startsWith(";")) {
                section.putIfAbsent(
                        line.substring(0, equals).strip().toLowerCase(Locale.ROOT),
                        line.substring(equals + 1).strip());
            }
        }
        return new IniFile(sections);
    }

    Map<String, String> section(String name) {
        return sections.getOrDefault(name, Map.of());
    }

    /** Empty where the key is absent. */
    String get(String section, String key) {
        return section(section).getOrDefault(key.toLowerCase(Locale.ROOT), "");
    }

    /** The comma-separated fields of a value, with empty ones added up to a count. */
    static String[] fields(String value, int count) {
        String[] parts = value.split(",", -1);
        String[] fields = new String[count];
        Arrays.setAll(
                fields, i -> i < parts.length ? parts[i].replace("\\1", ",").strip() : "");
        return fields;
    }
}
