package org.specshift.ui.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.specshift.io.ImportOptions;
import org.specshift.io.Roles;
import org.specshift.recording.Role;

/** A row for each column of a file, with a list of the roles that it can be given. */
final class RolesView {
    private final ListView<String> list = new ListView<>();
    private final BiConsumer<String, @Nullable Role> edits;
    private Map<String, Role> taken = Map.of();
    private Roles given = Roles.NONE;

    RolesView(BiConsumer<String, @Nullable Role> edits) {
        this.edits = edits;
        list.setId("roles");
        list.setAccessibleText(ImportOptions.ROLES.label());
        list.setPlaceholder(new Label("No columns yet"));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String name, boolean empty) {
                super.updateItem(name, empty);
                setGraphic(empty || name == null ? null : row(name));
            }
        });
    }

    Region node() {
        return list;
    }

    /** While the file cannot be read, the columns stay, so that the role at fault can be taken back. */
    void show(Map<String, Role> found, Roles chosen, List<String> ticked) {
        taken = found.isEmpty() ? taken : found;
        given = inForce(chosen, taken.keySet(), ticked);
        List<String> names = Stream.concat(
                        chosen.byName().keySet().stream()
                                .filter(name -> taken.keySet().stream().noneMatch(name::equalsIgnoreCase)),
                        taken.keySet().stream())
                .toList();
        if (!names.equals(list.getItems())) {
            list.getItems().setAll(names);
        }
        list.refresh();
    }

    /** Channels that were ticked by hand overrule the roles on what is left out. */
    static Roles inForce(Roles given, Set<String> columns, List<String> ticked) {
        if (ticked.isEmpty()) {
            return given;
        }
        Map<String, Role> roles = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        columns.forEach(name -> roles.put(name, Role.LEFT_OUT));
        roles.putAll(given.only(role -> role == Role.TIME).byName());
        for (String name : ticked) {
            Role role = given.of(name);
            roles.compute(name, (key, before) -> role == Role.LEFT_OUT ? null : role);
        }
        return new Roles(roles);
    }

    private Node row(String name) {
        Role guess = given.of(name) == null ? taken.get(name) : null;
        ComboBox<Optional<Role>> box = Parts.choice(
                "role-" + list.getItems().indexOf(name),
                Stream.concat(
                                Stream.of(Optional.<Role>empty()),
                                Stream.of(Role.values()).map(Optional::of))
                        .toList(),
                role -> role.map(Role::title).orElse(guess == null ? "Guess" : "Guess: " + guess.title()));
        box.setValue(Optional.ofNullable(given.of(name)));
        box.setAccessibleText("Role of " + name);
        box.setPrefWidth(190);
        box.valueProperty().addListener((property, before, role) -> edits.accept(name, role.orElse(null)));
        Label label = new Label(name);
        label.setMnemonicParsing(false);
        label.setPrefWidth(100);
        HBox row = new HBox(8, label, box);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
