package org.blindfold.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Suggestions;
import org.jspecify.annotations.Nullable;

/** Walks a JSON text as a stream, and turns whatever does not fit into an {@link InputError} with its place. */
final class JsonCursor {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_NESTING)
                    .maxStringLength(Limits.FILE_BYTES)
                    .build())
            .build();
    private static final Set<String> REMARKS = Set.of("comment", "comments", "description", "$schema");

    private final JsonParser parser;

    /** A string with the place of its opening quote. */
    record Text(String value, Place place) {}

    JsonCursor(String text) {
        try {
            parser = FACTORY.createParser(withPlainSpaces(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        next();
    }

    /** Replaces non-breaking and other wide spaces outside strings, one for one so that columns stay right. */
    private static char[] withPlainSpaces(String text) {
        char[] chars = text.toCharArray();
        boolean quoted = false;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '"') {
                quoted = !quoted;
            } else if (quoted) {
                i += c == '\\' ? 1 : 0;
            } else if (c == '/' && (text.startsWith("//", i) || text.startsWith("/*", i))) {
                int end = text.charAt(i + 1) == '/' ? text.indexOf('\n', i) : text.indexOf("*/", i + 2) + 1;
                i = end <= 0 ? chars.length : end;
            } else if (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF')) {
                chars[i] = ' ';
            }
        }
        return chars;
    }

    private interface Read<T> {
        T get() throws IOException;
    }

    private <T> T guarded(Read<T> read) {
        try {
            return read.get();
        } catch (IOException e) {
            JsonLocation at = e instanceof JsonProcessingException json && json.getLocation() != null
                    ? json.getLocation()
                    : parser.currentLocation();
            String message = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            throw new InputError(
                    new Place(at.getLineNr(), Math.max(1, at.getColumnNr())),
                    "not valid JSON: " + plain(String.valueOf(message)));
        }
    }

    /** Jackson's message without its advice to programmers. */
    private static String plain(String message) {
        if (message.contains("nesting depth")) {
            return "nested more deeply than the limit of " + Limits.JSON_NESTING + " levels";
        }
        return message.replaceAll("\\[Source: [^;]*; (line: \\d+)[^]]*]", "$1")
                .replaceAll(" \\(code \\d+[^)]*\\)|, from `[^`]*`|: enable `.*", "");
    }

    private @Nullable JsonToken next() {
        try {
            return parser.nextToken();
        } catch (IOException e) {
            return guarded(() -> {
                throw e;
            });
        }
    }

    Place place() {
        JsonLocation at = parser.currentTokenLocation();
        return new Place(Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()));
    }

    InputError error(String message) {
        return new InputError(place(), message);
    }

    boolean isAt(JsonToken token) {
        return parser.currentToken() == token;
    }

    /**
     * Reads an object. {@code member} gets each key while the cursor is on its value; null counts as absent. Any key
     * beside {@code keys} is an error, because ignoring a misspelt one could change a verdict; remarks are allowed.
     */
    void object(String what, List<String> keys, List<String> required, Consumer<String> member) {
        expect(JsonToken.START_OBJECT, what + " as an object in { }");
        int seen = 0;
        int present = 0;
        while (next() == JsonToken.FIELD_NAME) {
            String key = text();
            int index = keys.indexOf(key);
            if (index < 0 && !REMARKS.contains(key) && !key.startsWith("_comment") && !key.startsWith("//")) {
                throw error(Suggestions.unknown("key", key, keys));
            }
            if (index >= 0 && (seen & 1 << index) != 0) {
                throw error("duplicate key '" + key + "' in " + what);
            }
            seen |= index < 0 ? 0 : 1 << index;
            if (next() == JsonToken.VALUE_NULL || index < 0) {
                skip();
            } else {
                present |= 1 << index;
                member.accept(key);
            }
        }
        for (String key : required) {
            if ((present & 1 << keys.indexOf(key)) == 0) {
                throw error(what + " ends without '" + key + "'");
            }
        }
    }

    /** Reads an object whose keys are the user's own names. */
    void map(String what, Consumer<String> member) {
        expect(JsonToken.START_OBJECT, what + " as an object in { }");
        Set<String> seen = new HashSet<>();
        while (next() == JsonToken.FIELD_NAME) {
            String key = text();
            if (!seen.add(key)) {
                throw error("duplicate key '" + key + "' in " + what);
            }
            next();
            member.accept(key);
        }
    }

    void array(String what, Runnable element) {
        expect(JsonToken.START_ARRAY, what + " as a list in [ ]");
        while (next() != JsonToken.END_ARRAY) {
            element.run();
        }
    }

    <T> List<T> list(String what, Supplier<T> element) {
        List<T> list = new ArrayList<>();
        array(what, () -> list.add(element.get()));
        return list;
    }

    /** A string; a whole number will do as a name. */
    String string(String what) {
        if (!isAt(JsonToken.VALUE_NUMBER_INT)) {
            expect(JsonToken.VALUE_STRING, what + " as a string in double quotes");
        }
        return text();
    }

    Text placed(String what) {
        return new Text(string(what), place());
    }

    boolean bool(String what) {
        if (!isAt(JsonToken.VALUE_FALSE)) {
            expect(JsonToken.VALUE_TRUE, "true or false for " + what);
        }
        return isAt(JsonToken.VALUE_TRUE);
    }

    int integer(String what, int min, int max) {
        expect(JsonToken.VALUE_NUMBER_INT, what + " as a whole number");
        BigInteger value = new BigInteger(text());
        if (value.bitLength() >= Integer.SIZE || value.intValue() < min || value.intValue() > max) {
            throw error(what + " must be between " + min + " and " + max);
        }
        return value.intValue();
    }

    void skip() {
        guarded(parser::skipChildren);
    }

    void end() {
        if (next() != null) {
            throw error("more text follows the end of the JSON object");
        }
    }

    private String text() {
        return guarded(parser::getText);
    }

    private void expect(JsonToken token, String what) {
        if (!isAt(token)) {
            throw error("expected " + what
                    + (parser.currentToken() == null
                            ? ", but the file ends"
                            : ", but found '" + Suggestions.shorten(text()) + "'"));
        }
    }
}
