package org.pivotlab.export;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.annotation.Internal;

/** Finds a font for letters of any script. The fonts are listed only when one is asked for, since that is slow. */
@Internal
public final class Typefaces {
    public static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private static final int MOST_NAMED = 8;
    private static final Pattern STYLED =
            Pattern.compile("(?i)bold|italic|oblique|light|thin|black|medium|condensed|mono");

    /** Java's names for mixtures of fonts, which no other program knows, and fonts that only draw boxes. */
    private static final Pattern UNREAL =
            Pattern.compile("(?i)Dialog|DialogInput|Monospaced|SansSerif|Serif|\\..*|.*Last ?Resort.*");

    private final Supplier<List<Font>> source;
    private final Map<String, Optional<Font>> found = new HashMap<>();
    private @Nullable List<Font> fonts;

    public Typefaces(Supplier<List<Font>> source) {
        this.source = source;
    }

    /** The fonts of this computer, plain ones first. */
    public static Typefaces installed() {
        return new Typefaces(Typefaces::ofTheSystem);
    }

    /** The program's own font, which has Arabic and Hebrew, and then those of this computer. */
    public static Typefaces ownAndInstalled() {
        return new Typefaces(() -> Stream.concat(packed("DejaVuSans").stream(), ofTheSystem().stream())
                .toList());
    }

    /** One of the fonts in the program, unless Java cannot read fonts on this computer. */
    public static Optional<Font> packed(String name) {
        try (InputStream file =
                Objects.requireNonNull(Typefaces.class.getResourceAsStream("/fonts/" + name + ".ttf"))) {
            return Optional.of(Font.createFont(Font.TRUETYPE_FONT, file));
        } catch (IOException | FontFormatException | InternalError | LinkageError noFontSupport) {
            return Optional.empty();
        }
    }

    /** A bare server may have no font library. Then no letter has a font, and the export says so. */
    private static List<Font> ofTheSystem() {
        try {
            return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                    .filter(font -> !UNREAL.matcher(font.getFamily(Locale.ROOT)).matches())
                    .sorted(Comparator.comparing((Font font) -> STYLED.matcher(font.getFontName(Locale.ROOT))
                                    .find())
                            .thenComparing(font -> !font.getFamily(Locale.ROOT).contains("Sans")))
                    .toList();
        } catch (RuntimeException | InternalError | LinkageError noFontSupport) {
            return List.of();
        }
    }

    /** The first font that has all of these letters as outlines. Coloured pictures, as of emoji, are no outlines. */
    public Optional<Font> having(String letters) {
        if (fonts == null) {
            fonts = source.get();
        }
        List<Font> all = fonts;
        // Fonts for Mongolian have the Chinese punctuation too, but turned on its side.
        boolean isChinese = letters.codePoints().anyMatch(point -> ScriptRun.scriptOf(point) == UnicodeScript.HAN);
        return found.computeIfAbsent(
                letters,
                any -> all.stream()
                        .filter(font -> font.canDisplayUpTo(isChinese ? letters + "一" : letters) < 0)
                        .map(font -> font.deriveFont(100f))
                        .filter(font -> letters.isBlank()
                                || !font.createGlyphVector(EXACT, letters)
                                        .getVisualBounds()
                                        .isEmpty())
                        .findFirst());
    }

    /** "No font on this computer has 椅 (U+6905) and 子 (U+5B50)." */
    public static String noFontHas(Collection<Integer> letters) {
        List<String> named = letters.stream()
                .limit(MOST_NAMED)
                .map(letter -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(letter), letter))
                .collect(Collectors.toCollection(ArrayList::new));
        if (letters.size() > MOST_NAMED) {
            named.add("and " + (letters.size() - MOST_NAMED) + " more");
        }
        return "No font on this computer has these characters: " + String.join(", ", named) + ".";
    }
}
