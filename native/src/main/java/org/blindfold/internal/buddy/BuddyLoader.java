package org.blindfold.internal.buddy;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds BuDDy under the names that it has on each system, or says why it cannot be used. */
final class BuddyLoader {
    /** The system property that names another copy of the library. */
    static final String LIBRARY_PROPERTY = "blindfold.buddy";

    /** Where Homebrew, {@code make install} and MacPorts put libraries; macOS does not search them all. */
    private static final List<String> MAC_FOLDERS =
            List.of("", "/opt/homebrew/lib/", "/usr/local/lib/", "/opt/local/lib/");

    private static final Pattern NO_SUCH_FILE = Pattern.compile("(?i)no such file|image not found|could not be found");

    /** The library, or else the problem. */
    record Result(@Nullable NativeLibrary library, String problem) {}

    private BuddyLoader() {}

    /** The names to try, in order, on the system with the given {@code os.name}. */
    static List<String> names(String system, @Nullable String chosen) {
        if (chosen != null && !chosen.isBlank()) {
            return List.of(chosen);
        }
        String lower = system.toLowerCase(Locale.ROOT);
        if (!lower.startsWith("mac") && !lower.startsWith("darwin")) {
            return List.of("libbdd.so.0", "libbdd.so");
        }
        List<String> names = new ArrayList<>();
        for (String folder : MAC_FOLDERS) {
            names.add(folder + "libbdd.0.dylib");
            names.add(folder + "libbdd.dylib");
        }
        return names;
    }

    /** Binds {@link BuddyLibrary} to the first of {@code names} that is BuDDy. */
    static Result load(List<String> names) {
        try {
            // The first use of this class loads JNA's own native part.
            Native.getNativeSize(int.class);
        } catch (LinkageError e) {
            return failed("BuDDy is reached through JNA, which does not start (" + cause(e)
                    + "); JNA needs a folder in which it can write and run a file: name one with -Djna.tmpdir=FOLDER");
        }
        String obstacle = null;
        for (String name : names) {
            String problem;
            try {
                NativeLibrary library = NativeLibrary.getInstance(name);
                try {
                    BuddyLibrary.bind(library);
                    return new Result(library, "");
                } catch (LinkageError e) {
                    problem = "the library " + name + " is not BuDDy 2.4 (" + cause(e) + ")";
                }
            } catch (LinkageError e) {
                String cause = cause(e);
                problem = isAbsent(name, cause) ? null : "the BuDDy library " + name + " does not load (" + cause + ")";
            }
            if (obstacle == null) {
                obstacle = problem;
            }
        }
        String another = "name another copy with -D" + LIBRARY_PROPERTY + "=PATH";
        return failed(
                obstacle != null
                        ? obstacle + "; " + another
                        : "the BuDDy library is not found as " + String.join(" or ", names)
                                + "; install it (on Debian and Ubuntu: apt-get install libbdd0c2), " + another);
    }

    private static Result failed(String problem) {
        return new Result(null, problem + ", or use --backend java");
    }

    /** Only the system's loader knows whether a bare name exists. It names the library itself if that is what is missing. */
    static boolean isAbsent(String name, String cause) {
        File file = new File(name);
        return file.getParent() != null
                ? !file.exists()
                : cause.contains(name) && NO_SUCH_FILE.matcher(cause).find();
    }

    /** One line. JNA lists all its attempts, the first of which is the system loader's answer to the name as given. */
    private static String cause(LinkageError error) {
        Throwable first = error.getSuppressed().length > 0 ? error.getSuppressed()[0] : error;
        String message = first.getMessage();
        return message == null
                ? String.valueOf(first.getCause() == null ? first : first.getCause())
                : message.lines().findFirst().orElse("").strip();
    }
}
