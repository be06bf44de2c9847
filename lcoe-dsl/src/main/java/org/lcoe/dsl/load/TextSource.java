package org.lcoe.dsl.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcoe.data.text.Decoding;
import org.lcoe.dsl.syntax.Limits;

/** Where the text of a .lcoe file comes from: the disk, or an editor's unsaved buffer. */
public interface TextSource {
    TextSource DISK = file -> Decoding.decode(bytesOf(file));

    String read(Path file) throws IOException;

    /** Fails with a message that says why. */
    static byte[] bytesOf(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(Files.exists(file) ? "it is not a regular file" : "there is no such file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new TooLarge();
            }
            return bytes;
        } catch (AccessDeniedException denied) {
            throw new IOException("there is no permission to read it", denied);
        }
    }

    /** A file past the limit of size. */
    final class TooLarge extends IOException {
        private static final long serialVersionUID = 1;

        public TooLarge() {
            super("it is larger than the limit of 10 MB");
        }
    }
}
