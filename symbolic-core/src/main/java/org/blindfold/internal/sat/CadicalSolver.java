package org.blindfold.internal.sat;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blindfold.internal.game.Game;
import org.jspecify.annotations.Nullable;

/**
 * CaDiCaL, as a process. It goes on while other searches have their turns, on another core if there is one. Each call
 * reads its output only as far as the next report, and charges for the conflicts reported; so an answer counts after
 * the same effort, however early it came.
 */
final class CadicalSolver implements Solver {
    /** The system property that names the executable, or {@code none} to do without. */
    static final String PROPERTY = "blindfold.cadical";

    /** Starting costs this, and a unit for each literal. */
    private static final int START_WORK = 40_000;

    /** A conflict costs this, and the next for each unit in the square root of the problem's length. */
    private static final int WORK_PER_CONFLICT = 40;

    private static final double WORK_PER_ROOT = 0.3;

    /** The names of a report's columns are dealt out to this many lines. */
    private static final int HEADER_LINES = 3;

    private static final Pattern SPACES = Pattern.compile(" +");
    private static final Pattern REPORT = Pattern.compile("c \\S +\\d+\\.\\d+ +\\d+ .*");

    private final File executable;
    private final Cnf cnf;
    private final Game game;
    private @Nullable SolverProcess process;
    private int headerLine = HEADER_LINES;
    private int column = -1;
    private long conflicts;

    CadicalSolver(File executable, Cnf cnf, Game game) {
        this.executable = executable;
        this.cnf = cnf;
        this.game = game;
    }

    /** The executable that the property names, or else the first on the search path. */
    static Optional<File> find() {
        String named = System.getProperty(PROPERTY);
        Stream<File> places = named != null
                ? Stream.of(named).filter(name -> !name.equals("none")).map(name -> new File(name).getAbsoluteFile())
                : Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .map(folder -> new File(folder, "cadical"));
        return places.filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .findFirst();
    }

    @Override
    public Answer work(int assumption) {
        try {
            if (process == null) {
                game.work().count((long) START_WORK + cnf.length());
                conflicts = 0;
                process = new SolverProcess(executable, game.bdds());
                process.send(cnf, assumption);
                return Answer.PENDING;
            }
            Answer answer = read(process);
            if (answer.status() != Answer.Status.PENDING) {
                close();
            }
            return answer;
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
            throw new Broken(e.toString());
        }
    }

    private Answer read(SolverProcess running) throws IOException {
        BitSet ones = new BitSet();
        for (String line = running.readLine(); line != null; line = running.readLine()) {
            String[] words = SPACES.split(line, -1);
            if (line.equals("s UNSATISFIABLE")) {
                return Answer.UNSATISFIABLE;
            } else if (line.startsWith("v ")) {
                Arrays.stream(words)
                        .skip(1)
                        .mapToInt(Integer::parseInt)
                        .filter(literal -> literal > 0 && literal <= cnf.variables())
                        .forEach(ones::set);
                if (line.endsWith(" 0")) {
                    return new Answer(Answer.Status.SATISFIABLE, ones);
                }
            } else if (REPORT.matcher(line).matches()) {
                charge(Long.parseLong(words[column]));
                return Answer.PENDING;
            } else {
                readHeader(List.of(words));
            }
        }
        throw new Broken("it ended without an answer");
    }

    /** Versions differ in their columns, so the one for the conflicts is looked up. */
    private void readHeader(List<String> words) {
        headerLine = words.indexOf("seconds") == 1 ? 0 : headerLine + 1;
        if (headerLine < HEADER_LINES && words.contains("conflicts")) {
            column = 2 + headerLine + HEADER_LINES * (words.indexOf("conflicts") - 1);
        }
    }

    private void charge(long reported) {
        game.work()
                .count((long) ((reported - conflicts) * (WORK_PER_CONFLICT + WORK_PER_ROOT * Math.sqrt(cnf.length()))));
        conflicts = reported;
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
            process = null;
        }
    }
}
