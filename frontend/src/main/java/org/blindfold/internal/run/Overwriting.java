package org.blindfold.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.SourceText;

/** Refuses, before any work is done, outputs that would destroy something. */
public final class Overwriting {
    private Overwriting() {}

    /** For outputs that are no models. {@code --report *.ispl}, with the name forgotten, would take the first model. */
    public static void protectModels(List<String> inputs, List<Path> outputs) {
        protectInputs(inputs, outputs);
        for (Path output : outputs) {
            if (Files.isRegularFile(output) && looksLikeModel(output)) {
                throw new InputError("writing " + output
                        + " would overwrite a model; name another file for the output, or remove this one first");
            }
        }
    }

    /** Refuses to write over an input, or two outputs to one file. */
    public static void protectInputs(List<String> inputs, List<Path> outputs) {
        List<String> taken = new ArrayList<>(inputs);
        for (Path output : outputs) {
            OutputFile.checkWritable(output);
            for (String other : taken) {
                if (!OutputFile.isStream(output) && isSameFile(output, other.equals("-") ? "/dev/stdin" : other)) {
                    throw new InputError("writing " + output + " would overwrite "
                            + (other.equals("-") ? "the standard input" : other));
                }
            }
            taken.add(output.toString());
        }
    }

    private static boolean isSameFile(Path file, String other) {
        try {
            return Files.isSameFile(inRealFolder(file), inRealFolder(Path.of(other)));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    /** One spelling for a file that need not exist yet. */
    private static Path inRealFolder(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        return folder == null ? file : folder.toRealPath().resolve(file.getFileName());
    }

    /** Goes by telltale words, since a model with a mistake in it is worth as much as any. */
    private static boolean looksLikeModel(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".ispl")
                && file.toFile().length() > 0) {
            return true;
        }
        try {
            String text = SourceText.read(file).text();
            // Reports, pictures and strategy files may quote any word.
            return !has(text, "\\A(<!DOCTYPE|<svg|digraph|\\\\documentclass)|\"strategies\"\\s*:\\s*\\[")
                    && has(
                            text,
                            "\\b(states|agents|transitions)\\W?\\s*:\\s*\\[|\\bend\\s+(Agent|Vars)\\b|^\\h*Agent\\s");
        } catch (InputError noText) {
            return false;
        }
    }

    private static boolean has(String text, String regex) {
        return Pattern.compile(regex, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .find();
    }
}
