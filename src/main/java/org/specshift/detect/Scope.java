package org.specshift.detect;

/** Over what stretch Spec PC-CP estimates its spectral principal components. */
public enum Scope {
    BLOCK,
    WHOLE
}
