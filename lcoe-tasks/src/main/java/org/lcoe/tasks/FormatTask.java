package org.lcoe.tasks;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.lcoe.data.text.Decoding;
import org.lcoe.dsl.format.Formatter;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;

/** Formats each file as the editor does, keeping its comments, its encoding and its line ends; or only checks. */
public final class FormatTask extends Task {
    private final ModelFiles wanted;
    private boolean check;

    public FormatTask(TaskContext context, ModelFiles files) {
        super(context);
        wanted = files;
    }

    /** Changes nothing, and fails if a file is not formatted. */
    public FormatTask check(boolean only) {
        check = only;
        return this;
    }

    @Override
    void perform() throws TaskFailure, IOException {
        List<Path> files = new FileSearch(context, console, wanted).filesOrFail();
        Discretion discretion = new Discretion(context, wanted);
        int broken = 0;
        int untidy = 0;
        for (Path path : files) {
            SourceText source;
            try {
                source = new SourceText(path.toString(), TextSource.DISK.read(path));
            } catch (IOException e) {
                refuse(
                        path,
                        "the file cannot be read: " + e.getMessage(),
                        "mend it, or leave it out with -Dlcoe.excludes");
                broken++;
                continue;
            }
            List<Diagnostic> errors = ParsedFile.parse(source).diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .toList();
            if (!errors.isEmpty()) {
                console.print(discretion.applyTo(errors, Set.of(path)));
                broken++;
                continue;
            }
            String formatted = Formatter.format(source.text());
            if (formatted.equals(source.text())) {
                continue;
            }
            untidy++;
            if (check) {
                int line = source.lineOf(Arrays.mismatch(source.text().toCharArray(), formatted.toCharArray()));
                console.error(console.name(path) + ":" + line + ": not formatted");
            } else if (!replace(path, formatted)) {
                broken++;
            }
        }
        if (broken > 0) {
            throw new TaskFailure(Console.count(broken, "file") + " cannot be formatted; see above.");
        }
        if (check && untidy > 0) {
            throw TaskFailure.missed(
                    Console.count(untidy, "file") + " not formatted. Run " + phrasing.command("format"));
        }
        if (!files.isEmpty()) {
            console.info(Console.count(files.size() - untidy, "file") + " formatted already.");
        }
    }

    private boolean replace(Path path, String formatted) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        Charset charset = Decoding.charsetOf(bytes);
        String old = new String(bytes, charset);
        if (!Arrays.equals(old.getBytes(charset), bytes)) {
            refuse(path, "the file has bytes that are not " + charset + ", and would lose them", "save it as UTF-8");
            return false;
        }
        String text = old.startsWith("\uFEFF") ? "\uFEFF" + formatted : formatted;
        AtomicFile.write(path.toRealPath(), out -> out.write(text.getBytes(charset)));
        written.add(path);
        console.info("Formatted " + console.name(path));
        return true;
    }

    private void refuse(Path path, String message, String help) {
        console.print(List.of(Diagnostic.error(Code.UNREADABLE_FILE, Location.ofFile(path.toString()), message, help)));
    }
}
