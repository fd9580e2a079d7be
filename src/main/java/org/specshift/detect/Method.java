package org.specshift.detect;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The ways to find change points. */
public enum Method {
    AUTO("auto", "Automatic"),
    SPEC_PC_CP("spec-pc-cp", "Spec PC-CP"),
    CONTEMPORANEOUS("contemporaneous", "Contemporaneous PCA"),
    SBS("sbs", "Sparsified binary segmentation"),
    STRUCTURAL_BREAK("structural-break", "Structural break");

    private final String id;
    private final String title;

    Method(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The name on the command line and in JSON. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Whether the method works in blocks, and takes a block length and a band. The others take no settings. */
    public boolean hasBlocks() {
        return this == AUTO || hasComponents();
    }

    /** Whether the method searches one principal component, which the user may choose. */
    public boolean hasComponents() {
        return this == SPEC_PC_CP || this == CONTEMPORANEOUS;
    }

    public static Method parse(String id) {
        return Arrays.stream(values())
                .filter(method -> method.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no method '" + id + "'. Choose from "
                        + Arrays.stream(values()).map(Method::id).collect(Collectors.joining(", ")) + "."));
    }
}
