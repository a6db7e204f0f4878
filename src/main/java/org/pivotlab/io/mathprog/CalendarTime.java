package org.pivotlab.io.mathprog;

import static java.util.Map.entry;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.io.parsing.Uncomputable;

/** The functions str2time and time2str. A time is the number of seconds since 1970 began, in UTC. */
final class CalendarTime {
    private static final double FIRST_SECOND = -62_135_596_800.0;
    private static final double LAST_SECOND = 64_092_211_199.0;
    private static final Pattern SPECIFIER = Pattern.compile("%.?|.");

    /** The specifiers that java.time has a pattern for. */
    private static final Map<String, String> PATTERNS = Map.ofEntries(
            entry("%a", "EEE"),
            entry("%A", "EEEE"),
            entry("%b", "MMM"),
            entry("%h", "MMM"),
            entry("%B", "MMMM"),
            entry("%d", "dd"),
            entry("%D", "MM/dd/yy"),
            entry("%e", "ppd"),
            entry("%F", "yyyy-MM-dd"),
            entry("%H", "HH"),
            entry("%I", "hh"),
            entry("%j", "DDD"),
            entry("%k", "ppH"),
            entry("%l", "pph"),
            entry("%m", "MM"),
            entry("%M", "mm"),
            entry("%p", "a"),
            entry("%R", "HH:mm"),
            entry("%S", "ss"),
            entry("%T", "HH:mm:ss"),
            entry("%y", "yy"),
            entry("%Y", "yyyy"),
            entry("%%", "%"));

    private CalendarTime() {}

    static String format(double seconds, String format) {
        if (seconds < FIRST_SECOND || seconds > LAST_SECOND) {
            throw new Uncomputable("This time is outside the years 1 to 4000.");
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC);
        return SPECIFIER.matcher(format).replaceAll(found -> Matcher.quoteReplacement(field(time, found.group())));
    }

    static long parse(String text, String format) {
        Map<String, String> fields = new HashMap<>();
        Matcher input = SPECIFIER.matcher(text);
        int position = 0;
        for (Matcher specifier = SPECIFIER.matcher(format); specifier.find(); position = input.end()) {
            if (!input.usePattern(spelling(specifier.group()))
                    .region(position, text.length())
                    .lookingAt()) {
                throw new Uncomputable("“" + text + "” does not have the format “" + format + "”.");
            }
            fields.put(specifier.group().replace("%h", "%b"), input.group().strip());
        }
        try {
            return seconds(fields);
        } catch (DateTimeException impossible) {
            throw new Uncomputable("“" + text + "” is not a time.");
        }
    }

    private static String field(LocalDateTime time, String specifier) {
        int weekday = time.getDayOfWeek().getValue();
        int days = time.getDayOfYear() - 1;
        return switch (specifier) {
            case "%P" -> field(time, "%p").toLowerCase(Locale.ROOT);
            case "%C" -> twoDigits(time.getYear() / 100);
            case "%g" -> twoDigits(time.get(IsoFields.WEEK_BASED_YEAR) % 100);
            case "%G" -> String.valueOf(time.get(IsoFields.WEEK_BASED_YEAR));
            case "%u" -> String.valueOf(weekday);
            case "%w" -> String.valueOf(weekday % 7);
            case "%U" -> twoDigits((days + 7 - weekday % 7) / 7);
            case "%V" -> twoDigits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case "%W" -> twoDigits((days + 8 - weekday) / 7);
            default -> {
                String pattern = PATTERNS.get(specifier);
                yield pattern == null
                        ? literal(specifier)
                        : DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
            }
        };
    }

    private static Pattern spelling(String specifier) {
        return Pattern.compile(
                switch (specifier) {
                    case "%b", "%h" -> " *[A-Za-z]{3,}";
                    case "%d", "%H", "%m", "%M", "%S", "%y" -> " *[0-9]{1,2}";
                    case "%Y" -> " *[0-9]{1,4}";
                    case "%z" -> " *(Z|[-+][0-9]{2}(:?[0-9]{2})?)";
                    case "%%" -> " *%";
                    case " " -> " *";
                    default -> " *" + Pattern.quote(literal(specifier));
                });
    }

    private static long seconds(Map<String, String> fields) {
        int shortYear = number(fields, "%y", 70);
        int year = number(fields, "%Y", shortYear + (shortYear < 69 ? 2000 : 1900));
        String monthName = fields.get("%b");
        int month = monthName == null ? number(fields, "%m", 1) : month(monthName);
        return LocalDateTime.of(year, month, number(fields, "%d", 1), number(fields, "%H", 0), number(fields, "%M", 0))
                        .toEpochSecond(ZoneOffset.of(fields.getOrDefault("%z", "Z")))
                + number(fields, "%S", 0);
    }

    private static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(name))
                .getValue();
    }

    private static int number(Map<String, String> fields, String specifier, int otherwise) {
        String digits = fields.get(specifier);
        return digits == null ? otherwise : Integer.parseInt(digits);
    }

    private static String literal(String specifier) {
        if (specifier.startsWith("%")) {
            throw new Uncomputable("“" + specifier + "” has no meaning in the format of a time.");
        }
        return specifier;
    }

    private static String twoDigits(int value) {
        return String.format(Locale.ROOT, "%02d", value);
    }
}
