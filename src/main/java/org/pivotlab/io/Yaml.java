package org.pivotlab.io;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;

/** Records to and from YAML, the syntax of lessons and workspaces, with faults in the user's terms. */
public final class Yaml {
    private static final YAMLMapper MAPPER = mapper(true);

    /** Word processors make these line ends. YAML keeps them as they are only between quotation marks. */
    private static final Pattern OTHER_LINE_END = Pattern.compile("[\\x85\\u2028\\u2029]");

    private Yaml() {}

    /** Reads a record. The noun, such as "lesson", names it in messages. */
    public static <T> T read(String text, Class<T> type, String noun) throws InputException {
        try {
            T value = MAPPER.readValue(text, type);
            if (value == null) {
                throw new InputException("The " + noun + " is empty.", 1, 1, 1);
            }
            return value;
        } catch (JsonProcessingException failure) {
            JsonLocation place = failure.getLocation();
            int line = place == null ? 1 : Math.max(1, place.getLineNr());
            int column = place == null ? 1 : Math.max(1, place.getColumnNr());
            throw new InputException(reason(failure, noun), line, column, 1);
        }
    }

    public static String write(Object value) {
        try {
            String text = MAPPER.writeValueAsString(value);
            return OTHER_LINE_END.matcher(text).find() ? mapper(false).writeValueAsString(value) : text;
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String reason(JsonProcessingException failure, String noun) {
        if (failure.getCause() instanceof IllegalArgumentException invalid) {
            return String.valueOf(invalid.getMessage());
        } else if (failure instanceof UnrecognizedPropertyException unknown) {
            return "A " + noun + " has no key “" + unknown.getPropertyName() + "” here.";
        } else if (failure instanceof MismatchedInputException) {
            return "A " + noun + " needs another kind of value here.";
        }
        return "This is not valid YAML: "
                + failure.getOriginalMessage().lines().findFirst().orElse("");
    }

    private static YAMLMapper mapper(boolean writesBlocks) {
        LoaderOptions limits = new LoaderOptions();
        limits.setCodePointLimit(Integer.MAX_VALUE); // TextFiles has already limited the size.
        return YAMLMapper.builder(YAMLFactory.builder().loaderOptions(limits).build())
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .configure(YAMLGenerator.Feature.LITERAL_BLOCK_STYLE, writesBlocks)
                .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS))
                .build();
    }
}
