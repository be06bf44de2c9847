package org.lcoe.engine.result;

import java.util.Arrays;
import java.util.List;
import org.lcoe.engine.vocabulary.Section;

/** The named lines of the cash flow, in the order of the reports. Costs are positive. */
public enum CashLine {
    YEAR(Party.PROJECT, 0, "year", "Year"),
    ENERGY(Party.PROJECT, 0, Section.ENERGY.word(), "Energy (MWh)"),
    /** At the price. A model without one sells at the price that breaks even. */
    REVENUE(Party.PROJECT, 1, "revenue", "Revenue"),
    /** In year 0, with the interest during construction. */
    INVESTMENT(Party.PROJECT, -1, "investment", "Investment"),
    OPEX(Party.PROJECT, -1, Section.OPEX.word(), "Opex"),
    DECOMMISSIONING(Party.PROJECT, -1, Section.DECOMMISSIONING.word(), "Decommissioning"),
    /** Negative where a loss is refunded. */
    TAX(Party.PROJECT, -1, "tax", "Tax"),
    GRANT(Party.PROJECT, 1, "grant", "Grant"),
    INVESTMENT_CREDIT(Party.PROJECT, 1, "investmentCredit", "Investment credit"),
    PRODUCTION_CREDIT(Party.PROJECT, 1, "productionCredit", "Production credit"),
    NET(Party.PROJECT, 0, "net", "Net"),
    DISCOUNTED(Party.PROJECT, 0, "discounted", "Discounted"),
    /** The running sum of the discounted flow; the last is the npv. */
    CUMULATIVE(Party.PROJECT, 0, "cumulative", "Cumulative"),
    DEPRECIATION(Party.PROJECT, 0, "depreciation", "Written off"),
    LOSSES(Party.PROJECT, 0, "losses", "Losses carried"),

    /** Revenue less opex. */
    COVER(Party.OWNERS, 1, "cover", "Cover"),
    NET_INVESTMENT(Party.OWNERS, -1, "investment", "Investment less grant"),
    DRAWN(Party.OWNERS, 1, "drawn", "Loan drawn"),
    FEE(Party.OWNERS, -1, "fee", "Fee"),
    INTEREST(Party.OWNERS, -1, "interest", "Interest"),
    PRINCIPAL(Party.OWNERS, -1, "principal", "Principal"),
    /** Negative where reserves are released. */
    TO_RESERVES(Party.OWNERS, -1, "toReserves", "To reserves"),
    RESERVE_INTEREST(Party.OWNERS, 1, "reserveInterest", "Interest on reserves"),
    OWNERS_DECOMMISSIONING(Party.OWNERS, -1, Section.DECOMMISSIONING.word(), "Decommissioning"),
    OWNERS_TAX(Party.OWNERS, -1, "tax", "Tax"),
    CREDITS(Party.OWNERS, 1, "credits", "Credits"),
    OWNERS_NET(Party.OWNERS, 0, "net", "To owners"),
    /** At the year's end, like the reserves and the losses. */
    BALANCE(Party.OWNERS, 0, "balance", "Loan balance"),
    /** Cover over payment. A year that pays nothing has none. */
    DSCR(Party.OWNERS, 0, "dscr", "DSCR"),
    RESERVES(Party.OWNERS, 0, "reserves", "Reserves held"),
    OWNERS_LOSSES(Party.OWNERS, 0, "losses", "Losses carried");

    /** Whose cash flow a line is in. */
    public enum Party {
        /** Real, and without debt. */
        PROJECT,
        /** In money of the day, and after the loan. */
        OWNERS
    }

    private final Party party;
    private final int sign;
    private final String field;
    private final String title;

    CashLine(Party party, int sign, String field, String title) {
        this.party = party;
        this.sign = sign;
        this.field = field;
        this.title = title;
    }

    /** A party's lines, but for the year. */
    public static List<CashLine> of(Party party) {
        return Arrays.stream(values())
                .filter(line -> line.party == party && line != YEAR)
                .toList();
    }

    public Party party() {
        return party;
    }

    /** How it counts in its party's net flow: 1 for money in, -1 for money out, 0 for a line that only informs. */
    public int sign() {
        return sign;
    }

    /** Its name in the JSON. */
    public String field() {
        return field;
    }

    public String title() {
        return title;
    }
}
