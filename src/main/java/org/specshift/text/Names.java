package org.specshift.text;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Files' names, as they are shown and as new files are named after them. */
public final class Names {
    private Names() {}

    /** A file's name, or several joined ones, without folders. */
    public static String withoutFolders(String name) {
        return Arrays.stream(name.split(" \\+ ", -1))
                .map(file -> file.replaceAll(".*[/\\\\]", ""))
                .collect(Collectors.joining(" + "));
    }

    /** The first file's name, without its folders and extension. */
    public static String stem(String name) {
        return withoutFolders(name).replaceFirst(" \\+ .*", "").replaceAll("\\.\\w+$", "");
    }
}
