package org.blindfold.internal.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    /** Fails early, before a long run, if the file's folder is missing, the name is a folder's, or it is read-only. */
    static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null) {
            throw new OutputError(file.toString(), new IOException("it is a folder"));
        }
        if (!Files.isDirectory(folder)) {
            throw new OutputError(file.toString(), new NoSuchFileException(folder.toString()));
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new OutputError(file.toString(), new AccessDeniedException(file.toString()));
        }
    }

    /** A device or a pipe, which is written to and cannot be replaced. */
    static boolean isStream(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    public static void write(Path file, String text) {
        checkWritable(file);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            if (isStream(file)) {
                Files.write(file, bytes);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft = target.resolveSibling(".blindfold-" + UUID.randomUUID() + ".tmp");
            draft.toFile().deleteOnExit();
            try {
                Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new OutputError(file.toString(), e);
        }
    }
}
