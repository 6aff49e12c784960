package org.blindfold.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A file as text with {@code \n} line ends, however it was saved.
 *
 * @param warnings what had to be guessed
 */
public record SourceText(String text, List<String> warnings) {
    private static final char END_OF_FILE_MARK = 0x1A;
    private static final int SAMPLE_BYTES = 200;

    /** Reads a file, or standard input for {@code -}. */
    public static SourceText read(String path) {
        try {
            return path.equals("-") ? read(System.in) : read(Path.of(path));
        } catch (InvalidPathException | IOException e) {
            throw new InputError("cannot read the file: " + Failures.cause(e));
        }
    }

    public static SourceText read(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputError("this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return read(in);
        } catch (IOException e) {
            throw new InputError("cannot read the file: " + Failures.cause(e));
        }
    }

    private static SourceText read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw new InputError("the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
        }
        return decode(bytes);
    }

    public static SourceText decode(byte[] bytes) {
        Charset charset = wideCharset(bytes).orElse(StandardCharsets.UTF_8);
        String text = new String(bytes, charset);
        List<String> warnings = List.of();
        if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(charset), bytes)) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new InputError(Place.START, "the file is binary, or damaged " + charset + " text");
            }
            int line = (int)
                    (text.substring(0, text.indexOf('\uFFFD')) + ".").lines().count();
            warnings = List.of("line " + line + " is not UTF-8, so the file was read as Windows-1252");
            int mark = text.startsWith("\uFEFF") ? 3 : 0;
            text = new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
        }
        return new SourceText(of(text).text, warnings);
    }

    /** Text that is already decoded. */
    public static SourceText of(String decoded) {
        int start = 0;
        while (decoded.startsWith("\uFEFF", start)) {
            start++;
        }
        int end = decoded.length() - (decoded.endsWith(String.valueOf(END_OF_FILE_MARK)) ? 1 : 0);
        String text = decoded.substring(start, end);
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\n", "\n").replace('\r', '\n');
        }
        if (text.indexOf(0) >= 0) {
            throw new InputError(Place.START, "the file is binary, not text");
        }
        if (text.isBlank()) {
            throw new InputError(Place.START, "the file is empty");
        }
        return new SourceText(text, List.of());
    }

    /** UTF-16 and UTF-32 show in a byte-order mark, or in where the zero bytes of ASCII characters fall. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        int[] zeros = new int[4];
        int sample = Math.min(bytes.length, SAMPLE_BYTES) / 4;
        for (int i = 0; i < 4 * sample; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        boolean even = zeros[0] + zeros[2] > sample;
        boolean odd = zeros[1] + zeros[3] > sample;
        if (sample > 0 && zeros[1] + zeros[2] > sample * 3 / 2 && (zeros[0] == sample) != (zeros[3] == sample)) {
            return Optional.of(Charset.forName(zeros[0] == sample ? "UTF-32BE" : "UTF-32LE"));
        }
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (mark == 0xFEFF || (mark != 0xFFFE && even && !odd)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return mark == 0xFFFE || (odd && !even) ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }
}
