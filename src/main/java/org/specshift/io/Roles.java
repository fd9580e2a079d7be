package org.specshift.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.InputException;
import org.specshift.recording.Reading;
import org.specshift.recording.Role;
import org.specshift.recording.Source;
import org.specshift.setting.Syntax;

/** The roles that the user gave to columns, by name in any letter case. */
public record Roles(Map<String, Role> byName) {
    public static final Roles NONE = new Roles(Map.of());

    private static final Syntax<Role> ROLE = Syntax.oneOf(Role.values(), Role::title);

    /** A name may hold commas, so an entry ends only after its role. */
    private static final Pattern ENTRY = Pattern.compile("(?s)\\G(.+?)=\\s*([\\w -]+)(?:,|$)");

    static Roles parse(String text) {
        Map<String, Role> roles = new LinkedHashMap<>();
        Matcher entry = ENTRY.matcher(text);
        int end = 0;
        while (entry.find()) {
            roles.put(
                    entry.group(1).strip(), Objects.requireNonNull(ROLE.reader().apply(entry.group(2))));
            end = entry.end();
        }
        if (roles.isEmpty() || end < text.length()) {
            throw new IllegalArgumentException("must be pairs such as Gold=price,Volume=left-out.");
        }
        return new Roles(roles);
    }

    String text() {
        return byName.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + Syntax.idOf(entry.getValue()))
                .collect(Collectors.joining(","));
    }

    public @Nullable Role of(String name) {
        return byName.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    /** Null leaves the column's role to be guessed. */
    public Roles with(String name, @Nullable Role role) {
        Map<String, Role> changed = new LinkedHashMap<>(byName);
        changed.keySet().removeIf(name::equalsIgnoreCase);
        if (role != null) {
            changed.put(name, role);
        }
        return new Roles(changed);
    }

    public Roles only(Predicate<Role> kept) {
        Map<String, Role> some = new LinkedHashMap<>(byName);
        some.values().removeIf(kept.negate());
        return new Roles(some);
    }

    public Source applyTo(Source source) {
        return source.withChannels(source.channels().stream()
                .map(stored -> {
                    Role role = of(stored.channel().name());
                    return role == null ? stored : stored.readAs(Reading.given(role));
                })
                .toList());
    }

    /** Refuses a name that none of the sources has. The table's reader has already found the column of times. */
    public void requireKnownIn(String file, List<Source> sources) {
        List<String> names = sources.stream()
                .flatMap(source -> source.channels().stream())
                .map(stored -> stored.channel().name())
                .distinct()
                .toList();
        byName.forEach((name, role) -> {
            if (role != Role.TIME && names.stream().noneMatch(name::equalsIgnoreCase)) {
                throw InputException.unsure(
                        file,
                        "There is no column of numbers named '" + name + "'.",
                        "Give roles (" + ImportOptions.ROLES.flag() + ") to any of "
                                + names.stream().limit(30).collect(Collectors.joining(", ")) + ".");
            }
        });
    }
}
