package org.lcoe.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What a model needs and its spreadsheet does not give. */
public final class Placeholders {
    private final List<String> names = new ArrayList<>();

    /** Notes a placeholder, and returns the comment that marks its line. */
    public String mark(String what) {
        names.add(what);
        return "  // placeholder";
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** A target that warns in every build and report, for as long as the user leaves it in. */
    public String reminder(Consumer<String> notes) {
        if (names.isEmpty()) {
            return "";
        }
        String list = String.join(", ", names);
        notes.accept("the sheet does not give " + list
                + ": the model has placeholders for them, and its figures are not yours until you replace those");
        return "\n// Delete these lines when you have replaced every placeholder above.\n"
                + "param placeholders = " + names.size() + "\n"
                + "target \"Placeholders, not your figures: " + list + "\" placeholders <= 0 warning\n";
    }
}
