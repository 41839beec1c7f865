package io.paperround.formats.internal.sheet.words;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a header says, whatever its language and word order: "Max. Arbeitszeit" and "Working time limit" are one. */
public record Gist(Set<String> words) {
    /** Stands for every word for time and its units. */
    public static final String TIME = Term.TIME.name();

    /** Stands for yes and no, as in "Flexible start (y/n)". */
    public static final String FLAG = Term.YES.name();

    public static final String MONEY = Term.MONEY.name();

    /** Each of these terms has words of just one meaning; the others' words count as they are spelled. */
    private static final List<Term> NARROW =
            List.of(Term.MAX, Term.MONEY, Term.BREAK, Term.SHIFT, Term.VEHICLE, Term.FROM, Term.UNTIL);

    public static Gist of(Phrase phrase) {
        Set<String> words = new HashSet<>();
        for (Phrase.Word word : phrase.words()) {
            // "Reload at" is a place, and "Reload time" is not.
            if (word.isAny(Term.TIME, Term.DURATION, Term.HOURS, Term.MINUTES, Term.SECONDS)
                    && !word.text().equals("at")) {
                words.add(TIME);
            } else if (!word.isAny(Term.FILLER, Term.PER)) {
                words.add(NARROW.stream()
                        .filter(word::isAny)
                        .map(Term::name)
                        .findFirst()
                        .orElse(word.isAny(Term.YES, Term.NO) ? FLAG : word.text()));
            }
        }
        return new Gist(words);
    }

    /** Whether it says what the other does, and perhaps that one thing more. */
    public boolean says(Gist other, String spare) {
        return words.containsAll(other.words)
                && words.stream().allMatch(word -> word.equals(spare) || other.words.contains(word));
    }
}
