package org.lcoe.dsl.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Limits;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.model.Header;
import org.lcoe.model.Import;
import org.lcoe.model.Statement;

/** A file and all that it imports, parsed. */
public final class Sources {
    private final TextSource texts;
    private final Diagnostics diagnostics;
    private final List<ParsedFile> files = new ArrayList<>();
    private final Set<Path> inputs = new LinkedHashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private final List<Path> importing = new ArrayList<>();
    private boolean complete = true;
    private int items;

    public Sources(Path file, TextSource texts, Diagnostics diagnostics) {
        this.texts = texts;
        this.diagnostics = diagnostics;
        load(file, null);
    }

    /** The file itself first; none when it cannot be read. */
    public List<ParsedFile> files() {
        return files;
    }

    /** Every file read or looked for. Those who read more add them. */
    public Set<Path> inputs() {
        return inputs;
    }

    /** Whether every import was read, so that a name that is not found does not exist. */
    public boolean isComplete() {
        return complete;
    }

    public static @Nullable Header headerOf(ParsedFile file) {
        return file.document().getStatements().stream()
                .filter(Header.class::isInstance)
                .map(Header.class::cast)
                .findFirst()
                .orElse(null);
    }

    private void load(Path path, @Nullable Location importedAt) {
        inputs.add(path);
        ParsedFile file = read(path, importedAt);
        if (file == null) {
            return;
        }
        if (importedAt != null && headerOf(file) != null) {
            refuse(
                    Code.BAD_IMPORT,
                    importedAt,
                    importedAt.excerpt() + " has a model line, and a model cannot be imported",
                    "move the params that both use to a file with no model line");
            return;
        }
        items += file.items();
        if (importedAt != null && items > Limits.ITEMS) {
            refuse(
                    Code.LIMIT,
                    importedAt,
                    "with this file the model has more than 100,000 items",
                    "add up small items before they go into the model");
            return;
        }
        files.add(file);
        file.diagnostics().forEach(diagnostics::add);
        seen.add(FilePaths.identity(path));
        importing.add(FilePaths.identity(path));
        for (Statement statement : file.document().getStatements()) {
            if (statement instanceof Import line && items <= Limits.ITEMS) {
                follow(line, file.locateToken(line, 1));
            }
        }
        importing.remove(importing.size() - 1);
    }

    private void follow(Import line, Location location) {
        Path path = line.isBroken() ? null : FilePaths.resolve(line.getPath(), location, Code.BAD_IMPORT, diagnostics);
        if (path == null) {
            complete = false;
            return;
        }
        Path identity = FilePaths.identity(path);
        int open = importing.indexOf(identity);
        if (open >= 0) {
            String ring = Stream.concat(importing.stream().skip(open), Stream.of(identity))
                    .map(each -> String.valueOf(each.getFileName()))
                    .collect(Collectors.joining(" -> "));
            diagnostics.error(Code.BAD_IMPORT, location, "these imports form a cycle: " + ring, "remove one of them");
        } else if (importing.size() > Limits.DEPTH) {
            refuse(Code.LIMIT, location, "imports are more than 100 deep", "import the files from the model itself");
        } else if (!seen.contains(identity)) {
            load(path, location);
        }
    }

    private @Nullable ParsedFile read(Path path, @Nullable Location importedAt) {
        try {
            return ParsedFile.parse(new SourceText(path.toString(), texts.read(path)));
        } catch (IOException e) {
            Location location = importedAt == null ? Location.ofFile(path.toString()) : importedAt;
            String message = path.getFileName() + " cannot be read: " + e.getMessage();
            if (e instanceof TextSource.TooLarge) {
                refuse(Code.LIMIT, location, message, "add up small items before they go into the model");
            } else {
                refuse(
                        importedAt == null ? Code.UNREADABLE_FILE : Code.BAD_IMPORT,
                        location,
                        message,
                        importedAt == null ? "check the path" : "write its path relative to the importing file");
            }
            return null;
        }
    }

    private void refuse(Code code, Location location, String message, String help) {
        diagnostics.error(code, location, message, help);
        complete = false;
    }
}
