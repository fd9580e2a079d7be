package org.specshift.simulate;

import java.util.List;
import org.specshift.recording.MemoryRecording;

/** A simulated recording, and the first row of each new segment. */
public record Simulation(MemoryRecording recording, List<Integer> truth) {}
