package org.specshift.domain;

/** A band that a domain has a word for: in Hz, or for markets in rows per cycle. */
public record NamedBand(String name, double low, double high) {}
