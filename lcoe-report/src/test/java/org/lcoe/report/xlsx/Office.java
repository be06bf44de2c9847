package org.lcoe.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.lcoe.report.fixture.Programs;

/** Collects edits and readings of workbooks, and has one LibreOffice do them all through a macro. */
final class Office {
    private final Path program = Programs.find("libreoffice-calc", "soffice", "libreoffice");
    private final Path folder;
    private final List<String> commands = new ArrayList<>();
    private final List<Consumer<List<String>>> readers = new ArrayList<>();

    Office(Path folder) {
        this.folder = folder;
    }

    /** Every formula is calculated afresh. */
    void open(byte[] workbook) throws IOException {
        if (!commands.isEmpty()) {
            commands.add("close");
        }
        commands.add("open\t"
                + Files.write(folder.resolve(commands.size() + ".xlsx"), workbook)
                        .toUri());
    }

    void set(String sheet, String cell, double value) {
        commands.add(String.join("\t", "set", sheet, cell, Double.toString(value)));
    }

    void type(String sheet, String cell, String text) {
        commands.add(String.join("\t", "type", sheet, cell, text));
    }

    /** The reader gets the cells row by row, once all has run. An error is an empty text. */
    void read(String sheet, String range, Consumer<List<String>> reader) {
        commands.add(String.join("\t", "read", sheet, range));
        readers.add(reader);
    }

    void run() throws IOException, InterruptedException {
        commands.add("close");
        Files.write(folder.resolve("in.txt"), commands);
        start("--terminate_after_init");
        try (InputStream macro = Office.class.getResourceAsStream("Batch.bas")) {
            Files.writeString(
                    folder.resolve("profile/user/basic/Standard/Module1.xba"),
                    "<script:module xmlns:script=\"http://openoffice.org/2000/script\" script:name=\"Module1\""
                            + " script:language=\"StarBasic\">"
                            + SheetWriter.escape(
                                    new String(macro.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""))
                            + "</script:module>");
        }
        start("macro:///Standard.Module1.RunBatch");
        List<String> lines = Files.readAllLines(folder.resolve("out.txt"));
        assertThat(lines).noneMatch(line -> line.startsWith("failed at"));
        assertThat(lines.size()).isEqualTo(readers.size());
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = List.of(lines.get(i).split("\t", -1));
            readers.get(i).accept(cells.subList(0, cells.size() - 1));
        }
    }

    private void start(String argument) throws IOException, InterruptedException {
        Path log = folder.resolve("office.log");
        ProcessBuilder builder = new ProcessBuilder(
                        program.toString(),
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--norestore",
                        argument)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("BATCH_IN", folder.resolve("in.txt").toString());
        builder.environment().put("BATCH_OUT", folder.resolve("out.txt").toString());
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("LibreOffice ended")
                    .isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
