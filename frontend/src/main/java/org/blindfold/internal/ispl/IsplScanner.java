package org.blindfold.internal.ispl;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a text into the tokens that the grammar's lexer rules define. Unlike the generated lexer, against which it is
 * tested, it makes no object for a token and needs no time to warm up.
 */
final class IsplScanner {
    private static final Map<String, Integer> FIXED = fixedSpellings();
    private static final String HIDDEN_LINE = "--blindfold: ATL*";
    private static final String PLACEHOLDER = "--blindfold: ignore";
    private static final int BYTE_VALUES = 256;
    private static final int LONGEST_SYMBOL = 3;
    private static final boolean[] IN_NAME = new boolean[BYTE_VALUES];

    /** The characters that come second in a symbol. */
    private static final boolean[] IN_SYMBOL = new boolean[BYTE_VALUES];

    static {
        for (char c = 0; c < BYTE_VALUES; c++) {
            IN_NAME[c] = isLetter(c) || isDigit(c) || c == '_';
        }
        for (String spelling : FIXED.keySet()) {
            if (spelling.length() > 1 && !isLetter(spelling.charAt(0))) {
                IN_SYMBOL[spelling.charAt(1)] = true;
            }
        }
    }

    private final String text;

    /** One for each character, since an array is read faster than a string. Only those of ASCII are exact. */
    private final byte[] bytes;

    private final Tokens tokens;

    /** A hash table of the spellings so far, by open addressing. */
    private @Nullable Word[] words = new Word[16];

    private int wordCount;

    @SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
    private record Word(byte[] spelling, int hash, int number, int type) {}

    private IsplScanner(String text, @Nullable Token origin) {
        this.text = text;
        this.bytes = narrow(text);
        this.tokens = new Tokens(text, origin);
    }

    static Tokens scan(String text) {
        return scan(text, null);
    }

    /** {@code origin} is where the text begins, if it is a piece of a file. */
    static Tokens scan(String text, @Nullable Token origin) {
        IsplScanner scanner = new IsplScanner(text, origin);
        int at = scanner.skipBlanks(0);
        while (at < scanner.bytes.length) {
            at = scanner.skipBlanks(scanner.next(at));
        }
        scanner.tokens.add(Token.EOF, scanner.tokens.addWord("<EOF>"), at);
        return scanner.tokens;
    }

    private static Map<String, Integer> fixedSpellings() {
        Map<String, Integer> types = new HashMap<>();
        for (int type = 1; type <= IsplLexer.UNEXPECTED; type++) {
            String quoted = IsplParser.VOCABULARY.getLiteralName(type);
            if (quoted != null) {
                types.put(quoted.substring(1, quoted.length() - 1), type);
            }
        }
        spell(types, IsplLexer.MULTI, "MultiAssignment", "MA");
        spell(types, IsplLexer.SINGLE, "SingleAssignment", "SA");
        spell(types, IsplLexer.TENSE, "X", "F", "G");
        spell(types, IsplLexer.QUANTIFIER, "A", "E");
        spell(types, IsplLexer.PAIR, "AX", "AF", "AG", "EX", "EF", "EG");
        spell(types, IsplLexer.ATTITUDE, "K", "GK", "DK", "GCK", "O");
        spell(types, IsplLexer.NE, "<>", "!=");
        spell(types, IsplLexer.FOREIGN, "==", "&&", "||", "//", "/*", ":=");
        return types;
    }

    private static void spell(Map<String, Integer> types, int type, String... spellings) {
        for (String spelling : spellings) {
            types.put(spelling, type);
        }
    }

    private static byte[] narrow(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        if (bytes.length < text.length()) {
            // A pair of surrogates became one question mark.
            bytes = new byte[text.length()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) Math.min(text.charAt(i), BYTE_VALUES - 1);
            }
        }
        return bytes;
    }

    private static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isSpace(int c) {
        return (c >= '\t' && c <= '\r') || Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0xFEFF;
    }

    private int skipBlanks(int from) {
        byte[] all = bytes;
        int at = from;
        for (; at < all.length; at++) {
            byte c = all[at];
            if (c == '\n') {
                tokens.addLine(at + 1);
            } else if (c != ' ' && c != '\t') {
                break;
            }
        }
        return at;
    }

    /** Reads the token, comment or rare space that begins at {@code start}, and returns its end. */
    private int next(int start) {
        byte[] all = bytes;
        byte first = all[start];
        int end = start + 1;
        if (isLetter(first)) {
            boolean[] inName = IN_NAME;
            int hash = first;
            for (; end < all.length && inName[all[end] & 0xFF]; end++) {
                hash = 31 * hash + all[end];
            }
            boolean starred = end < all.length && all[end] == '*';
            if (starred && text.startsWith("ATL*", start)) {
                return addRare(IsplLexer.ATLSTAR, start, endOfFormula(end + 1));
            }
            return starred && text.startsWith("CTL*", start)
                    ? addRare(IsplLexer.CTLSTAR, start, end + 1)
                    : add(IsplLexer.NAME, start, end, hash);
        }
        if (isDigit(first)) {
            int hash = first;
            for (; end < all.length && isDigit(all[end]); end++) {
                hash = 31 * hash + all[end];
            }
            return add(IsplLexer.NUMBER, start, end, hash);
        }
        if (first < ' ' || first == '?') {
            int c = text.codePointAt(start);
            return isSpace(c) ? end : addRare(IsplLexer.UNEXPECTED, start, start + Character.charCount(c));
        }
        return end < all.length && IN_SYMBOL[all[end] & 0xFF]
                ? symbol(start)
                : add(IsplLexer.UNEXPECTED, start, end, first);
    }

    /** The longest symbol wins. */
    private int symbol(int start) {
        if (bytes[start] == '-' && bytes[start + 1] == '-') {
            return comment(start);
        }
        int end = Math.min(start + LONGEST_SYMBOL, bytes.length);
        while (end > start + 1 && !FIXED.containsKey(text.substring(start, end))) {
            end--;
        }
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + bytes[i];
        }
        return add(IsplLexer.UNEXPECTED, start, end, hash);
    }

    private int comment(int start) {
        int newline = text.indexOf('\n', start);
        int end = newline < 0 ? bytes.length : newline;
        if (text.startsWith(HIDDEN_LINE, start)) {
            return addRare(IsplLexer.HIDDEN_LINE, start, end);
        }
        return text.startsWith(PLACEHOLDER, start) ? addRare(IsplLexer.PLACEHOLDER, start, end) : end;
    }

    /** The end of the longest body of an ATL* line. Two dashes may begin a comment or not, so all readings are followed. */
    private int endOfFormula(int from) {
        boolean plain = true;
        boolean dash = false;
        boolean comment = false;
        boolean quoted = false;
        boolean escaped = false;
        int end = from;
        for (int at = from; at < bytes.length && (plain || comment || quoted || escaped); at++) {
            byte c = bytes[at];
            boolean nowPlain = (plain && c != ';' && c != '"') || (comment && c == '\n') || (quoted && c == '"');
            boolean nowQuoted = (plain && c == '"') || escaped || (quoted && c != '"' && c != '\\');
            escaped = quoted && c == '\\';
            comment = (comment && c != '\n') || (dash && c == '-');
            dash = plain && c == '-';
            plain = nowPlain;
            quoted = nowQuoted;
            end = plain ? at + 1 : end;
        }
        return end;
    }

    /** Adds a token that may have any characters, and several lines. */
    private int addRare(int type, int start, int end) {
        tokens.add(type, tokens.addWord(text.substring(start, end)), start);
        for (int at = start; at < end; at++) {
            if (bytes[at] == '\n') {
                tokens.addLine(at + 1);
            }
        }
        return end;
    }

    /** Adds a token of ASCII, which has {@code type} unless its spelling is a fixed one. */
    private int add(int type, int start, int end, int hash) {
        int slot = slot(hash);
        Word word = words[slot];
        while (word != null && !(word.hash == hash && isAt(word.spelling, start, end))) {
            slot = (slot + 1) & (words.length - 1);
            word = words[slot];
        }
        if (word == null) {
            String spelling = text.substring(start, end);
            word = new Word(
                    Arrays.copyOfRange(bytes, start, end),
                    hash,
                    tokens.addWord(spelling),
                    FIXED.getOrDefault(spelling, type));
            words[slot] = word;
            if (2 * ++wordCount > words.length) {
                grow();
            }
        }
        tokens.add(word.type, word.number, start);
        return end;
    }

    private int slot(int hash) {
        return Repeats.spread(hash) & (words.length - 1);
    }

    private boolean isAt(byte[] spelling, int start, int end) {
        if (spelling.length != end - start) {
            return false;
        }
        byte[] all = bytes;
        for (int i = 0; i < spelling.length; i++) {
            if (spelling[i] != all[start + i]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        @Nullable Word[] old = words;
        words = new Word[2 * old.length];
        for (Word word : old) {
            if (word != null) {
                int slot = slot(word.hash);
                while (words[slot] != null) {
                    slot = (slot + 1) & (words.length - 1);
                }
                words[slot] = word;
            }
        }
    }
}
