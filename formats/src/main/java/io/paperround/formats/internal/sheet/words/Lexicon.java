package io.paperround.formats.internal.sheet.words;

import io.paperround.formats.internal.cells.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The words of every language that is known, and what they mean. A sheet may mix languages, so all are in force. */
public final class Lexicon {
    static final List<String> LANGUAGES = List.of("en", "es", "pt", "fr", "de", "it", "nl", "pl", "tr", "id");

    /** Anything longer is a remark, and is not searched for words. */
    public static final int LONGEST_TEXT = 120;

    private static final int LONGEST_PHRASE = 4;
    private static final int LONGEST_COMPOUND = 40;
    private static final int SHORTEST_PART = 3;
    private static final int SHORTEST_HEAD = 5;
    private static final List<String> ENDINGS = List.of("", "s", "es", "en", "e", "n");
    private static final Set<String> SHORT_PARTS = Set.of("id", "no", "nr", "tw", "kg", "kd");
    private static final Map<String, Set<Term>> TERMS = new HashMap<>();
    private static final List<Map<String, List<String>>> FILES =
            LANGUAGES.stream().map(WordFile::read).toList();

    static {
        for (Map<String, List<String>> file : FILES) {
            file.forEach((key, words) -> {
                if (!key.equals("weekdays") && !key.equals("months") && !key.contains(".")) {
                    Term term = Term.valueOf(key.toUpperCase(Locale.ROOT));
                    words.forEach(
                            word -> TERMS.computeIfAbsent(word.replace("_", ""), none -> EnumSet.noneOf(Term.class))
                                    .add(term));
                }
            });
        }
    }

    private Lexicon() {}

    /** A list whose order matters, such as {@code months}, in each language. */
    public static List<List<String>> lists(String key) {
        return FILES.stream().map(file -> file.getOrDefault(key, List.of())).toList();
    }

    /** What all the languages list under a key that is no term, such as {@code break.after}. */
    public static List<String> listed(String key) {
        return lists(key).stream().flatMap(List::stream).distinct().toList();
    }

    public static Phrase read(String text) {
        List<String> typed = split(text);
        List<Phrase.Word> words = new ArrayList<>();
        int at = 0;
        while (at < typed.size()) {
            int end = Math.min(typed.size(), at + LONGEST_PHRASE);
            // A plural ending must not join words: "time s" is not "times".
            while (end > at + 1 && !isPhrase(typed.subList(at, end))) {
                end--;
            }
            String word = String.join("", typed.subList(at, end));
            Set<Term> terms = EnumSet.noneOf(Term.class);
            terms.addAll(termsOf(word));
            if (end == typed.size()) {
                terms.addAll(TERMS.getOrDefault(word + "$", Set.of()));
            }
            words.addAll(terms.isEmpty() ? parts(word) : List.of(new Phrase.Word(word, terms)));
            at = end;
        }
        return new Phrase(words);
    }

    /** Parts {@code deliverAfter}, {@code TWStart} and {@code open2} too, but not {@code m3}. */
    public static List<String> split(String text) {
        if (text.length() > LONGEST_TEXT) {
            return List.of();
        }
        String plain = text.replace("ß", "ss")
                .replace("#", " no ")
                .replace("%", " percent ")
                .replace("º", " ");
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            char before = i == 0 ? ' ' : plain.charAt(i - 1);
            boolean opensWord = i + 2 < plain.length()
                    && Character.isLowerCase(plain.charAt(i + 1))
                    && Character.isLowerCase(plain.charAt(i + 2));
            boolean hump = Character.isUpperCase(c)
                    && (Character.isLowerCase(before) || (Character.isUpperCase(before) && opensWord));
            boolean digits = Character.isDigit(c) != Character.isDigit(before);
            spaced.append(hump || digits ? " " : "")
                    .append(Character.getType(c) == Character.CURRENCY_SYMBOL ? " price " : c);
        }
        String key = Words.key(spaced.toString());
        return key.isEmpty() ? List.of() : List.of(key.split(" ", -1));
    }

    private static boolean isPhrase(List<String> words) {
        String joined = String.join("", words);
        return TERMS.containsKey(joined)
                || (words.get(words.size() - 1).length() > SHORTEST_PART
                        && !termsOf(joined).isEmpty());
    }

    private static Set<Term> termsOf(String word) {
        for (String ending : ENDINGS) {
            int stem = word.length() - ending.length();
            boolean fits = ending.isEmpty()
                    || (word.endsWith(ending) && stem >= (ending.equals("s") ? 2 : ending.equals("es") ? 3 : 4));
            Set<Term> terms = fits ? TERMS.get(word.substring(0, stem)) : null;
            if (terms != null && (ending.isEmpty() || !terms.contains(Term.FILLER))) {
                return terms;
            }
        }
        return Set.of();
    }

    /** {@code Kundennummer} is two words. A compound's last part tells most, so it counts by itself if it is long. */
    private static List<Phrase.Word> parts(String word) {
        if (word.length() <= LONGEST_COMPOUND) {
            List<Phrase.Word> whole = cover(word, 3);
            if (!whole.isEmpty()) {
                return whole;
            }
            for (int at = SHORTEST_PART; at + SHORTEST_HEAD <= word.length(); at++) {
                Set<Term> terms = TERMS.get(word.substring(at));
                if (terms != null) {
                    return List.of(
                            new Phrase.Word(word.substring(0, at), Set.of()),
                            new Phrase.Word(word.substring(at), terms));
                }
            }
        }
        return List.of(new Phrase.Word(word, Set.of()));
    }

    private static List<Phrase.Word> cover(String word, int most) {
        for (int end = word.length(); end >= 2 && most > 0; end--) {
            String first = word.substring(0, end);
            Set<Term> terms = termsOf(first);
            if (terms.isEmpty()
                    || terms.contains(Term.FILLER)
                    || (end < SHORTEST_PART && !SHORT_PARTS.contains(first))) {
                continue;
            }
            List<Phrase.Word> parts = new ArrayList<>(cover(word.substring(end), most - 1));
            if (end == word.length() || !parts.isEmpty()) {
                parts.add(0, new Phrase.Word(first, terms));
                return parts;
            }
        }
        return List.of();
    }
}
