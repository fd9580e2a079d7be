package org.specshift.cli;

import java.nio.file.Path;
import org.specshift.io.write.RecordingWriter;
import org.specshift.simulate.Scenario;
import org.specshift.simulate.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "simulate", description = "Writes a simulated recording whose change points are known.")
final class SimulateCommand implements Runnable {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "SCENARIO",
            description = "Such as I-16, var-flip or seizure; a wrong name lists them all.")
    String name = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .csv or .edf file.")
    Path out = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    long seed = 1;

    @Override
    public void run() {
        Simulation simulation = Cli.checked(spec, () -> Scenario.parse(name)).generate(seed);
        RecordingWriter.write(simulation.recording(), out);
        new Output(spec, false).print(out + ": simulated, with changes at samples " + simulation.truth() + "\n");
    }
}
