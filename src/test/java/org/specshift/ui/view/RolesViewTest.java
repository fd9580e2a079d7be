package org.specshift.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.specshift.io.Roles;
import org.specshift.recording.Role;

class RolesViewTest {
    @Test
    void ticksOverruleRolesOnWhatIsLeftOut() {
        Roles given = Roles.NONE.with("again", Role.LEFT_OUT).with("Bond", Role.YIELD);
        Set<String> columns = Set.of("Again", "Bond", "Unticked");
        assertThat(RolesView.inForce(given, columns, List.of("Again", "Bond")).byName())
                .containsOnly(Map.entry("Bond", Role.YIELD), Map.entry("Unticked", Role.LEFT_OUT));
        assertThat(RolesView.inForce(given, columns, List.of())).isEqualTo(given);
    }
}
