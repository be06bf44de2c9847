package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Words for a failure of the disk: Java's own message is often a bare path. */
public final class FileFaults {
    private FileFaults() {}

    static String describe(IOException fault) {
        if (!(fault instanceof FileSystemException failed)) {
            return "A file cannot be read or written: " + fault.getMessage();
        }
        String file = failed.getOtherFile() == null ? failed.getFile() : failed.getOtherFile();
        if (failed instanceof AccessDeniedException) {
            return "Access to " + file + " is denied. Check its permissions, and close any program that has it open.";
        }
        if (failed instanceof NoSuchFileException) {
            return file + " does not exist.";
        }
        if (failed instanceof FileAlreadyExistsException) {
            return file + " is in the way. Move it, or choose another place to write to.";
        }
        if (failed instanceof FileSystemLoopException) {
            return file + " is a link to a folder that holds it. Remove the link.";
        }
        return file + " cannot be used: " + failed.getReason();
    }

    public static String describe(InvalidPathException fault, Phrasing phrasing) {
        boolean ascii = fault.getInput().chars().allMatch(c -> c < 128);
        return "\"" + fault.getInput() + "\" cannot be the name of a file here"
                + (ascii
                        ? ": " + fault.getReason()
                        : ". Run " + phrasing.program() + " in a UTF-8 locale, such as LC_ALL=C.UTF-8.");
    }
}
