package io.paperround.formats.internal.report;

/** HTML or XML under construction. Every value is escaped on its way in, so users' text stays text. */
public final class Markup {
    private static final String BLANK = "{}";
    private static final int REPLACEMENT = 0xFFFD;

    private final StringBuilder text = new StringBuilder();

    /** Makes text safe as an element's content and as a quoted attribute, in HTML and in XML. */
    public static String escape(String text) {
        return new Markup().add(BLANK, text).toString();
    }

    /**
     * Appends a template of our own with each {@code {}} filled by the next value. A Markup goes in as it is, a Double
     * with at most two decimals, and anything else as escaped text.
     */
    public Markup add(String template, Object... values) {
        int done = 0;
        for (Object value : values) {
            int blank = template.indexOf(BLANK, done);
            text.append(template, done, blank);
            done = blank + BLANK.length();
            if (value instanceof Markup markup) {
                text.append(markup.text);
            } else if (value instanceof Double number) {
                appendRounded(number);
            } else {
                appendEscaped(value.toString());
            }
        }
        text.append(template, done, template.length());
        return this;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** A large drawing has a million numbers, too many for a formatter. */
    private void appendRounded(double number) {
        long hundredths = Math.round(Math.abs(number) * 100);
        text.append(number < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
        if (hundredths % 100 != 0) {
            text.append('.').append(hundredths / 10 % 10);
        }
        if (hundredths % 10 != 0) {
            text.append(hundredths % 10);
        }
    }

    private void appendEscaped(String value) {
        for (int at = 0; at < value.length(); ) {
            int character = value.codePointAt(at);
            at += Character.charCount(character);
            switch (character) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '"' -> text.append("&quot;");
                case '\'' -> text.append("&#39;");
                default -> text.appendCodePoint(isAllowedInXml(character) ? character : REPLACEMENT);
            }
        }
    }

    private static boolean isAllowedInXml(int character) {
        if (character < ' ') {
            return character == '\t' || character == '\n' || character == '\r';
        }
        return Character.getType(character) != Character.SURROGATE && character != 0xFFFE && character != 0xFFFF;
    }
}
