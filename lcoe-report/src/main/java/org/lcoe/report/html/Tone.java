package org.lcoe.report.html;

/** Good or bad news. Each has a sign, so that colour is never the only signal. */
public enum Tone {
    PLAIN("plain", ""),
    GOOD("good", "✓"),
    WARN("warn", "!"),
    BAD("bad", "✕");

    private final String style;
    private final String sign;

    Tone(String style, String sign) {
        this.style = style;
        this.sign = sign;
    }

    public String style() {
        return style;
    }

    public String sign() {
        return sign;
    }
}
