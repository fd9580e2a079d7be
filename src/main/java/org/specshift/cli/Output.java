package org.specshift.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.specshift.export.ResultJson;
import picocli.CommandLine.Model.CommandSpec;

/** Results go to stdout, warnings and faults to stderr. */
record Output(CommandSpec spec, boolean json) {
    void fail(String file, String message) {
        spec.commandLine().getErr().println(message);
        if (json) {
            print(ResultJson.line(ResultJson.object().put("file", file).put("error", message)));
        }
    }

    void print(String text) {
        spec.commandLine().getOut().print(text);
        spec.commandLine().getOut().flush();
    }

    void warn(String file, List<String> warnings) {
        warnings.forEach(warning -> spec.commandLine().getErr().println(file + ": warning: " + warning));
    }

    /** Columns padded to their widest cell. */
    static String aligned(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                int column = i;
                int width = rows.stream()
                        .mapToInt(other -> other.get(column).length())
                        .max()
                        .orElse(0);
                line.append("  ")
                        .append(row.get(i))
                        .append(" ".repeat(width - row.get(i).length()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    static String notes(List<String> notes) {
        return notes.stream().map(note -> "Note: " + note + "\n").collect(Collectors.joining());
    }
}
